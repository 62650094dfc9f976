import { ForwardingProvider, ProviderException, Security } from 'jca-ts';

/** The message of each check that fails, by its name. */
export async function breachesOf(checks) {
  const messages: Record<string, string> = {};
  for (const { name, run } of checks) {
    try {
      await run();
    } catch (error) {
      expect(error).toBeInstanceOf(ProviderException);
      messages[name] = (error as Error).message;
    }
  }
  return messages;
}

/** An installed provider with faults. Each may change a method's arguments, or give a function that stands in for it. */
export const tampered = (name, faults) =>
  new ForwardingProvider('Faulty', Security.getProvider(name)!, ({ method, args, proceed }) => {
    const standIn = faults[method.replace(/Async$/, '')]?.(args);
    return standIn ? standIn(proceed) : proceed();
  });
