import { createContext } from './beans.generated.js';

const context = await createContext();
const zoo = context.getBean('zoo');
zoo.feedAll();
console.log(context.getMessage('fed', [zoo.address.city, zoo.animals.length], 'en'));
await context.close();
