// The exceptions of java.nio.file.
import { IOException } from '../lang/exceptions.js';

/** A call of `Files` failed. */
export class FileSystemException extends IOException {
  protected static override readonly javaName: string = 'FileSystemException';
}

/** The file is not there. */
export class NoSuchFileException extends FileSystemException {
  protected static override readonly javaName: string = 'NoSuchFileException';
}

/** The file is there already. */
export class FileAlreadyExistsException extends FileSystemException {
  protected static override readonly javaName: string = 'FileAlreadyExistsException';
}

/** The file's permissions forbid the call. */
export class AccessDeniedException extends FileSystemException {
  protected static override readonly javaName: string = 'AccessDeniedException';
}

/** A directory that has entries cannot be deleted. */
export class DirectoryNotEmptyException extends FileSystemException {
  protected static override readonly javaName: string = 'DirectoryNotEmptyException';
}

/** Runs a call of Node's on a file, and turns its failure into the exception that Java's `Files` has for it. */
export function onFile<T>(path: string, action: (path: string) => T): T {
  try {
    return action(path);
  } catch (error) {
    // A stream has wrapped Node's error already.
    const { code, message } = (error instanceof IOException ? (error.cause ?? error) : error) as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new NoSuchFileException(path, error);
    if (code === 'EEXIST') throw new FileAlreadyExistsException(path, error);
    if (code === 'EACCES') throw new AccessDeniedException(path, error);
    if (code === 'ENOTEMPTY') throw new DirectoryNotEmptyException(path, error);
    throw new FileSystemException(message, error);
  }
}
