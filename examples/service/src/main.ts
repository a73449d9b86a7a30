import { createContext } from './beans.generated.js';

const context = await createContext();

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void context.close());
