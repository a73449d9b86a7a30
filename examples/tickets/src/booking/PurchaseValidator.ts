import type { Errors, Validator } from 'beanlens/runtime';
import type { Purchase } from './Purchase.js';

export class PurchaseValidator implements Validator<Purchase> {
  maxNameLength = 100;
  maxProgrammes = 10;
  postcodePattern = /./;

  validate({ name, email, programmes, billingAddress }: Purchase, errors: Errors<Purchase>): void {
    if (name.length > this.maxNameLength) errors.rejectValue('name', 'tooLong', [this.maxNameLength]);
    if (!errors.hasFieldErrors('email') && !/^[^\s@]+@[^\s@]+$/.test(email.trim())) {
      errors.rejectValue('email', 'emailInvalid');
    }
    if (!Number.isInteger(programmes) || programmes < 0 || programmes > this.maxProgrammes) {
      errors.rejectValue('programmes', 'outOfRange', [0, this.maxProgrammes]);
    }
    if (
      !errors.hasFieldErrors('billingAddress.postcode') &&
      !this.postcodePattern.test(billingAddress.postcode.trim())
    ) {
      errors.rejectValue('billingAddress.postcode', 'postcodeInvalid');
    }
  }
}
