// A small rate review with no server. The figures are made up.
import { bookOf, development, onLevelFactors, review, triangle } from 'onlevel/actuarial';

const book = bookOf({
  rateChanges: [{ effectiveDate: '2023-01-01', change: 0.1 }],
  exposures: [
    { period: '2022', earnedPremium: 1000 },
    { period: '2023', earnedPremium: 1050 },
  ],
  cells: [
    { measure: 'PAID_LOSS', origin: '2022', age: 12, value: 550 },
    { measure: 'PAID_LOSS', origin: '2022', age: 24, value: 825 },
    { measure: 'PAID_LOSS', origin: '2023', age: 12, value: 660 },
  ],
});

for (const { period, factor } of onLevelFactors(book, { from: '2022', to: '2023' })) {
  console.log(`On-level factor, ${period}: ${factor.toFixed(4)}`);
}

const paid = triangle(book, { measure: 'PAID_LOSS' });
console.log(`Ultimate losses: ${development(book, paid).ultimate.toFixed(0)}`);

const { indicatedChange } = review(book, {
  premiumTrend: { selected: 0 },
  lossTrend: { selected: 0 },
  provisions: { variableExpenseRatio: 0.2, profitProvision: 0.05 },
}).indication();
console.log(`Indicated change: ${(indicatedChange * 100).toFixed(1)}%`);
