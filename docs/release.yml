# Publishes or upgrades a Move package, and earns it the badge. See publishing.md.
# Copy it to .github/workflows/, and fill in `env`.
name: Release

on:
  release:
    types: [published]

permissions: {}

concurrency:
  group: release

env:
  NETWORK: testnet
  NAME: '@your-org/your-app'
  FOLDER: move
  # Empty for the first release.
  UPGRADE_CAP: ''
  # A release of MystenLabs/sui, and the SHA-256 of its ubuntu-x86_64 archive.
  SUI_RELEASE: ''
  SUI_SHA256: ''
  # The git URL of sui-provenance, with #commit.
  SUI_PROVENANCE: ''

defaults:
  run:
    shell: bash

jobs:
  publish:
    name: Build, publish and attest
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      contents: read
      id-token: write # For the signing certificate.
      attestations: write # To store the attestation.
    outputs:
      digest: ${{ steps.publish.outputs.digest }}
      bundle: ${{ steps.bundle.outputs.bundle }}
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false

      - &install-sui
        name: Install Sui
        run: |
          mkdir "$RUNNER_TEMP/sui" && cd "$RUNNER_TEMP/sui"
          curl --fail --location --output sui.tgz \
            "https://github.com/MystenLabs/sui/releases/download/$SUI_RELEASE/sui-$SUI_RELEASE-ubuntu-x86_64.tgz"
          echo "$SUI_SHA256  sui.tgz" | sha256sum --check
          tar --extract --file sui.tgz
          echo "$PWD" >> "$GITHUB_PATH"
          # A fresh runner has no client configuration, and Sui would ask before making one.
          ./sui client -y envs > /dev/null
          ./sui client switch --env "$NETWORK"

      - name: Build
        run: |
          cd "$FOLDER"
          sui move build --dump-bytecode-as-base64 > "$RUNNER_TEMP/bytecode.dump.json"

      - name: Attest
        id: attest
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-path: ${{ runner.temp }}/bytecode.dump.json

      - name: Pass the bundle on
        id: bundle
        env:
          BUNDLE: ${{ steps.attest.outputs.bundle-path }}
        run: echo "bundle=$(base64 --wrap 0 "$BUNDLE")" >> "$GITHUB_OUTPUT"

      - &import-key
        name: Import the key
        env:
          KEY: ${{ secrets.SUI_PRIVATE_KEY }}
        run: |
          sui keytool import "$KEY" ed25519 --alias release > /dev/null
          sui client switch --address release

      - name: Publish or upgrade
        id: publish
        run: |
          cd "$FOLDER"
          if [ -z "$UPGRADE_CAP" ]; then
            sui client publish --json
          else
            sui client upgrade --upgrade-capability "$UPGRADE_CAP" --json
          fi > "$RUNNER_TEMP/published.json"
          digest=$(jq --exit-status --raw-output .digest "$RUNNER_TEMP/published.json")
          echo "digest=$digest" >> "$GITHUB_OUTPUT"
          # Commit this file afterwards: the next upgrade needs it.
          cat Published.toml

  # A job of its own, so that it can be run again without publishing again.
  attach:
    name: Attach and gate
    needs: publish
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      contents: write # To keep the evidence with the release.
    env:
      DIGEST: ${{ needs.publish.outputs.digest }}
    steps:
      - name: Install sui-provenance
        run: npm install --global --install-links "$SUI_PROVENANCE"

      - name: Make the transaction
        env:
          BUNDLE: ${{ needs.publish.outputs.bundle }}
          GITHUB_TOKEN: ${{ github.token }}
        run: |
          base64 --decode <<< "$BUNDLE" > bundle.json
          sui-provenance attach "$NAME" --network "$NETWORK" --folder "$FOLDER" \
            --bundle bundle.json --transaction "$DIGEST" > unsigned.txt

      - *install-sui
      - *import-key

      # For a multisig, leave out the key and this step, and sign unsigned.txt elsewhere.
      - name: Sign and execute it
        run: |
          if [ -s unsigned.txt ]; then
            sui client serialized-tx "$(cat unsigned.txt)"
          fi

      - name: Gate
        env:
          GITHUB_TOKEN: ${{ github.token }}
        run: |
          sui-provenance check "$NAME" --network "$NETWORK" --wait 300 \
            --expect-repository "$GITHUB_REPOSITORY" --expect-commit "$GITHUB_SHA" \
            --expect-publisher --save-evidence evidence.json

      - name: Keep the evidence
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release upload "$GITHUB_REF_NAME" evidence.json --clobber --repo "$GITHUB_REPOSITORY"
