/** The most requests of a localnet's log that were under way at one time. */
export const mostAtOnce = (requests) =>
  Math.max(
    ...requests.map(
      ({ arrived: at }) =>
        requests.filter(({ arrived, answered = Infinity }) => arrived <= at && at < answered)
          .length,
    ),
  );
