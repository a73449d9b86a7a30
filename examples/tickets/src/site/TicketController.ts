import { HttpError, ModelAndView, MultiActionController, type WebRequest } from 'beanlens/runtime';
import type { BoxOffice, Show } from '../booking/BoxOffice.js';

/** Every page but the purchase form. */
export class TicketController extends MultiActionController {
  boxOffice!: BoxOffice;
  /** The most seats that one reservation may hold. */
  maxSeats = 6;

  async listShows(): Promise<ModelAndView> {
    return new ModelAndView('shows', { shows: await this.boxOffice.shows() });
  }

  async displayShow(request: WebRequest): Promise<ModelAndView> {
    return this.#seatMap(await this.#requestedShow(request));
  }

  async reserveSeats(request: WebRequest): Promise<ModelAndView> {
    if (request.method !== 'POST') return new ModelAndView('home');
    const show = await this.#requestedShow(request);
    const seats = [...new Set(request.parameters.getAll('seat'))];
    if (seats.length === 0 || seats.length > this.maxSeats) {
      return this.#seatMap(show, request.context.getMessage('seats.choose', [this.maxSeats], request.locale));
    }
    const house = await this.boxOffice.seats(show);
    if (!seats.every((seat) => house.some(({ label }) => label === seat))) {
      return this.#seatMap(show, request.context.getMessage('seats.unknown', [], request.locale));
    }
    const reservation = await this.boxOffice.reserve(show, seats);
    if (reservation === undefined) return new ModelAndView('notEnoughSeats', { show }, 409);
    return new ModelAndView('redirect:/purchase', { reservation });
  }

  async displayConfirmation({ parameters }: WebRequest): Promise<ModelAndView> {
    const reservation = await this.boxOffice.reservation(parameters.get('reservation') ?? '');
    if (!reservation?.purchase) throw new HttpError(404, 'No such booking');
    return new ModelAndView('confirmation', { reservation });
  }

  async #requestedShow({ parameters }: WebRequest): Promise<Show> {
    const show = await this.boxOffice.show(parameters.get('show') ?? '');
    if (!show) throw new HttpError(404, 'No such show');
    return show;
  }

  async #seatMap(show: Show, problem?: string): Promise<ModelAndView> {
    return new ModelAndView('seats', { show, seats: await this.boxOffice.seats(show), problem }, problem ? 422 : 200);
  }
}
