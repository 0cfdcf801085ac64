import Row from './app/row';

export function Document({ id }) {
  return (
    <html lang="en">
      <head>
        <script async src="/hydrate.js" />
      </head>
      <body>
        <Row id={id} />
      </body>
    </html>
  );
}
