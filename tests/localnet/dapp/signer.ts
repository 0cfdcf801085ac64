/** The local chain's own account, written out because this file also runs in a page. */
export const SIGNER = '0xcef2461a7613d3a84a23ad11496780994cef9e171c9eb2a9255d1f86e38c62f0';
