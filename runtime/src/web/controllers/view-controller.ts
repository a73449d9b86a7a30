import type { ViewName } from '../../markers.js';
import type { Controller } from '../handler.js';
import { ModelAndView } from '../model-and-view.js';

/** Shows one view, for a page that needs no code. */
export class ParameterizableViewController implements Controller {
  viewName?: ViewName;

  handleRequest(): ModelAndView {
    if (this.viewName === undefined) throw new TypeError("A ParameterizableViewController needs a 'viewName'");
    return new ModelAndView(this.viewName);
  }
}
