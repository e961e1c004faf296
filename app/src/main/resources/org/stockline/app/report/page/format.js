// Numbers in the charts, written as in the page's text, whatever the reader's locale.
"use strict";

const format = (() => {
  const writer = (options) => {
    const numbers = new Intl.NumberFormat("en-US", options);
    return (value) => numbers.format(value).replace("-", "−");
  };
  const decimals = (count) => writer({ minimumFractionDigits: count, maximumFractionDigits: count });
  const [whole, oneDecimal, twoDecimals] = [0, 1, 2].map(decimals);
  const threeDigits = writer({ maximumSignificantDigits: 3 });
  const plain = writer({ maximumSignificantDigits: 9 });
  const compact = writer({ notation: "compact", maximumSignificantDigits: 6 });
  const threeCompact = writer({ notation: "compact", maximumSignificantDigits: 3 });
  const amount = (value) => (value === 0 || Math.abs(value) >= 0.9995 ? twoDecimals(value) : threeDigits(value));

  return {
    whole,
    amount,
    oneDecimal,
    brief: (value) => (Math.abs(value) >= 1000 && Math.abs(value) < 10000 ? whole(value) : threeCompact(value)),
    tick: (value) => (Math.abs(value) >= 10000 ? compact(value) : plain(value)),
    percentTick: (share) => `${plain(100 * share)}%`,
    // Only certainty reads as 100%.
    percent: (share) => `${share < 1 && share > 0.9999 ? plain(100 * share) : amount(100 * share)}%`,
    change: (share) => (Math.abs(share) < 0.0005 ? "0.0%" : `${share > 0 ? "+" : ""}${oneDecimal(100 * share)}%`),
  };
})();
