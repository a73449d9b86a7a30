export class Address {
  street = '';
  city = '';
  postcode = '';
}

/** What the purchase form fills in. */
export class Purchase {
  name = '';
  email = '';
  /** How many printed programmes to hold at the door. */
  programmes = 0;
  readonly billingAddress = new Address();
}
