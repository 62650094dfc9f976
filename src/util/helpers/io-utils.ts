import { IOException } from '../../lang/exceptions.js';

/** Apache Commons IO's `IOUtils`. Its other everyday calls are a stream's own `readAllBytes` and `transferTo`. */
export const IOUtils = {
  /** Closes each of these that is not null, and drops any `IOException`. */
  closeQuietly(...resources: ({ close(): void } | null)[]): void {
    for (const resource of resources) {
      try {
        resource?.close();
      } catch (error) {
        if (!(error instanceof IOException)) throw error;
      }
    }
  },
};
