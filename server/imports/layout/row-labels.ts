// The labels of rows that stand among or under the data without being part of it.

export function isTotalLabel(text: string): boolean {
  return /^((grand|sub)[- ]?)?(totals?|sum|summe|gesamt)( ?[:(].*)?$/i.test(text);
}

/** Totals too, and the averages, selections and prior years of an exhibit. */
export function isSummaryLabel(text: string): boolean {
  return /\b((sub)?totals?|sum|all|av(era)?ge?s?|mean|median|w(eigh)?te?d|select(ed|ions?)|[lc]df|ata|factors?|tail|ult(imate)?|prior|earlier|before|latest|last|check|count)\b/i.test(
    text,
  );
}

/** The constant of a rating plan that a label names. */
export function planConstantNamed(
  text: string,
): 'baseRate' | 'policyFee' | 'minimumPremium' | undefined {
  const letters = text.toLowerCase().replace(/\(.*\)|[^a-z]/g, '');
  if (/^(current)?base(rate|premium)?(perexposure)?$/.test(letters)) return 'baseRate';
  if (/^((policy|expense|fixed)fee|fee|expenseconstant)(perpolicy)?$/.test(letters))
    return 'policyFee';
  return /^min(imum)?prem(ium)?$/.test(letters) ? 'minimumPremium' : undefined;
}
