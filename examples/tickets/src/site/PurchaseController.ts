import { FormController, HttpError, ModelAndView, type Errors, type Model, type WebRequest } from 'beanlens/runtime';
import type { BoxOffice, Reservation } from '../booking/BoxOffice.js';
import type { Purchase } from '../booking/Purchase.js';

/** Turns a reservation into a purchase. */
export class PurchaseController extends FormController<Purchase> {
  boxOffice!: BoxOffice;

  protected override async referenceData(request: WebRequest): Promise<Model> {
    return { reservation: await this.#reservation(request), holdMinutes: this.boxOffice.holdMinutes };
  }

  protected override async onSubmit(
    purchase: Purchase,
    errors: Errors<Purchase>,
    request: WebRequest,
  ): Promise<ModelAndView | undefined> {
    await this.boxOffice.confirm(await this.#reservation(request), purchase);
    // A double click sends the form twice. Whichever request won, the booking is this visitor's.
    const { id, purchase: booked } = await this.#reservation(request);
    if (booked?.email === purchase.email) return new ModelAndView('redirect:/confirmation', { reservation: id });
    errors.reject('alreadyBought');
    return undefined;
  }

  async #reservation({ parameters }: WebRequest): Promise<Reservation> {
    const reservation = await this.boxOffice.reservation(parameters.get('reservation') ?? '');
    if (!reservation) throw new HttpError(410, 'The reservation has run out');
    return reservation;
  }
}
