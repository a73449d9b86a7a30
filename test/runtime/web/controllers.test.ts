import assert from 'node:assert/strict';
import {
  FormController,
  InternalResourceViewResolver,
  MultiActionController,
  ParameterMethodNameResolver,
  PropertiesMethodNameResolver,
  ResourceBundleMessageSource,
  type DataBinder,
  type Errors,
  type WebRequest,
  type WebResponse,
} from '../../../runtime/src/index.js';
import { Order, Owner, table } from '../beans/zoo.js';
import { configured, useSites } from './site.js';

describe('MultiActionController', () => {
  const serve = useSites();

  class Shop extends MultiActionController {
    list(_request: WebRequest, response: WebResponse) {
      response.end('list');
    }

    shop_pay(_request: WebRequest, response: WebResponse) {
      response.end('pay');
    }

    protected wipe() {
      assert.fail('a visitor called a helper');
    }
  }
  const types = { Shop: { class: Shop, properties: {}, handlers: ['list', 'shop_pay'] } };

  it('takes the method from the path by default', async () => {
    const site = await serve({ types, beans: { '/**': new Shop() } });
    assert.equal((await site.get('/shop/pay.html')).text, 'pay');
  });

  it("calls a delegate's method by mapping", async () => {
    const methodNameResolver = configured(new PropertiesMethodNameResolver(), { mappings: { '/a': 'list' } });
    const site = await serve({
      beans: { '/*': configured(new MultiActionController(), { methodNameResolver, delegate: new Shop() }) },
    });
    assert.deepEqual([(await site.get('/a')).text, (await site.get('/list')).status], ['list', 404]);
  });

  it('lets a parameter choose among handlers and nothing else', async () => {
    const methodNameResolver = configured(new ParameterMethodNameResolver(), {
      defaultMethodName: 'list',
      logicalMappings: { pay: 'shop_pay' },
    });
    const site = await serve({ types, beans: { '/': configured(new Shop(), { methodNameResolver }) } });
    assert.deepEqual([(await site.get('/')).text, (await site.post('/', 'action=pay')).text], ['list', 'pay']);
    for (const name of ['wipe', 'handleRequest', 'constructor', 'toString', '__proto__']) {
      assert.equal((await site.get(`/?action=${name}`)).status, 404, name);
    }
  });
});

describe('FormController', () => {
  const serve = useSites();
  const fields = (...paths: string[]) =>
    paths
      .map((path) => `<%= bind('${path}').name %>=<%= bind('${path}').value %>(<%= it.bind('${path}').errorMessage %>)`)
      .join(' ');

  const serveForm = (form: FormController, template: string, properties = {}) =>
    serve({
      types: table,
      files: {
        'form.eta': template,
        'done.eta': 'Thanks, <%= it.user.name %>',
        'WEB-INF/messages.properties':
          'required=Fill in {0}\nuser.name=your name\ntypeMismatch.number={1}?\ntaken=Taken',
      },
      beans: {
        messageSource: configured(new ResourceBundleMessageSource(), { basename: 'messages' }),
        views: configured(new InternalResourceViewResolver(), { prefix: '/', suffix: '.eta' }),
        '/': configured(form, {
          commandClassName: Owner,
          beanName: 'user',
          formView: 'form',
          successView: 'done',
          ...properties,
        }),
      },
    });

  it('shows a new form, shows rejected values back with their messages, and then succeeds', async () => {
    const site = await serveForm(
      new FormController(),
      fields('user.name', 'user.address.floor', 'user.address.postcode'),
      {
        requiredFields: ['name'],
        validator: {
          validate(owner: Owner, errors: Errors<Owner>) {
            if (owner.address.postcode.includes('<')) errors.rejectValue('address.postcode', 'taken');
          },
        },
      },
    );
    assert.equal((await site.get('/?name=x')).text, 'name=() address.floor=() address.postcode=()');
    const rejected = await site.post('/', 'address.floor=23x&address.postcode=<b>');
    assert.equal(rejected.status, 422);
    assert.equal(rejected.text, 'name=(Fill in your name) address.floor=23x(23x?) address.postcode=&lt;b&gt;(Taken)');
    assert.equal((await site.post('/', 'name=Ann')).text, 'Thanks, Ann');
    assert.equal((await site.post('/', '{"name":"Bob"}', 'application/json')).text, 'Thanks, Bob');
  });

  it('has hooks for the backing object, editors, reference data and the submission', async () => {
    class Edit extends FormController<Owner> {
      protected override formBackingObject = async () => Object.assign(new Owner(), { name: 'Ann' });
      protected override referenceData = () => ({ hint: 'Hint' });

      protected override initBinder(binder: DataBinder<Owner>) {
        binder.registerPathEditor('name', { fromText: (text) => text.toUpperCase() });
      }

      protected override onSubmit(owner: Owner, errors: Errors<Owner>) {
        if (owner.name === 'BOB') errors.reject('taken');
        assert.equal(owner.admin, false);
      }
    }
    const site = await serveForm(new Edit(), `<%= it.hint %> ${fields('user', 'user.name')}`, {
      disallowedFields: ['admin'],
    });
    assert.equal((await site.get('/')).text, 'Hint =() name=Ann()');
    assert.equal((await site.post('/', 'name=bob')).text, 'Hint =(Taken) name=BOB()');
    assert.equal((await site.post('/', 'name=eve&admin=on')).text, 'Thanks, EVE');
  });

  it('serves a command class that needs constructor arguments', async () => {
    const site = await serveForm(new FormController(), fields('user.quantity', 'user.price.amount'), {
      commandClass: Order,
      successView: 'redirect:/next',
    });
    assert.equal((await site.get('/')).text, 'quantity=() price.amount=()');
    assert.equal((await site.post('/', 'quantity=23x&price.amount=5')).text, 'quantity=23x(23x?) price.amount=5()');
    assert.equal((await site.post('/', 'quantity=2&price.amount=5')).headers.get('location'), '/next');
  });

  it('refuses other methods and bodies that are no form', async () => {
    const site = await serveForm(new FormController(), '');
    const put = await site.send('/', { method: 'PUT' });
    assert.deepEqual([put.status, put.headers.get('allow')], [405, 'GET, HEAD, POST']);
    assert.equal((await site.post('/', 'name=Ann', 'text/plain')).status, 415);
    assert.equal((await site.post('/', '[]', 'application/json')).status, 400);
  });
});
