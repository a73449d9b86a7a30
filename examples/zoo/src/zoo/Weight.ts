export class Weight {
  constructor(readonly grams: number) {}
}

/** Beanlens finds this editor by its name. */
export class WeightEditor {
  fromText(text: string): Weight {
    const [, amount, unit] = /^(\d+) (k?g)$/.exec(text) ?? [];
    if (amount === undefined) throw new Error(`'${text}' is not a weight, such as '4 kg' or '500 g'`);
    return new Weight(Number(amount) * (unit === 'kg' ? 1000 : 1));
  }
}
