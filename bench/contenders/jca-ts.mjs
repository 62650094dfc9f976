// A contender takes a job and gives `run`, which is timed, and perhaps `toBytes`, which reads its result afterwards.
import { inPieces } from './pieces.mjs';

/** Gives a function that makes a new cipher for a job in one direction, with a new key unless the job reuses it. */
function starter(
  { Cipher, GCMParameterSpec, IvParameterSpec, SecretKeySpec },
  { algorithm, key, iv, reusesKey },
  opmode,
) {
  const [name, mode] = algorithm.split(/[/-]/);
  const reused = reusesKey ? new SecretKeySpec(key, name) : undefined;
  return () => {
    const cipher = Cipher.getInstance(algorithm);
    const parameters = mode === 'GCM' ? new GCMParameterSpec(128, iv) : mode === 'ECB' ? null : new IvParameterSpec(iv);
    cipher.init(opmode, reused ?? new SecretKeySpec(key, name), parameters);
    return cipher;
  };
}

function keysOf({ KeyFactory, PKCS8EncodedKeySpec, X509EncodedKeySpec }, { pair, privateKey, publicKey }) {
  const factory = KeyFactory.getInstance(pair);
  return {
    privateKey: factory.generatePrivate(new PKCS8EncodedKeySpec(privateKey)),
    publicKey: factory.generatePublic(new X509EncodedKeySpec(publicKey)),
  };
}

function verifier(jca, job) {
  const { publicKey } = keysOf(jca, job);
  const algorithm = job.pair === 'EC' ? 'SHA256withECDSA' : 'SHA256withRSA';
  return (signature) => {
    const verifier = jca.Signature.getInstance(algorithm);
    verifier.initVerify(publicKey);
    verifier.update(job.input);
    return [verifier.verify(signature)];
  };
}

function deriver({ SecretKeyFactory, PBEKeySpec }, { key, input, iterations }, method) {
  const password = String.fromCharCode(...key);
  return {
    run: () =>
      SecretKeyFactory.getInstance('PBKDF2WithHmacSHA256')[method](new PBEKeySpec(password, input, iterations, 256)),
    toBytes: (secret) => secret.getEncoded(),
  };
}

const OPERATIONS = {
  encrypt(jca, job) {
    const { input, intoArray } = job;
    const start = starter(jca, job, jca.Cipher.ENCRYPT_MODE);
    if (!intoArray) return { run: () => start().doFinal(input) };
    const output = new Uint8Array(input.length + 16);
    return {
      run: () => start().doFinal(input, 0, input.length, output, 0),
      toBytes: (length) => output.subarray(0, length),
    };
  },

  decrypt(jca, job) {
    const ciphertext = OPERATIONS.encrypt(jca, job).run();
    const start = starter(jca, job, jca.Cipher.DECRYPT_MODE);
    return { run: () => start().doFinal(ciphertext) };
  },

  encryptAsync(jca, job) {
    const start = starter(jca, job, jca.Cipher.ENCRYPT_MODE);
    return { run: () => start().doFinalAsync(job.input) };
  },

  encryptInPieces: (jca, job) =>
    inPieces(job, starter(jca, job, jca.Cipher.ENCRYPT_MODE), (cipher) => cipher.doFinal()),

  decryptInPieces(jca, job) {
    const input = OPERATIONS.encrypt(jca, job).run();
    return inPieces({ ...job, input }, starter(jca, job, jca.Cipher.DECRYPT_MODE), (cipher) => cipher.doFinal());
  },

  encryptPiecesIntoArray(jca, job) {
    const output = new Uint8Array(job.piece);
    const update = (cipher, each) => (cipher.update(each, 0, each.length, output, 0), output);
    return inPieces(job, starter(jca, job, jca.Cipher.ENCRYPT_MODE), (cipher) => cipher.doFinal(), update);
  },

  digest: ({ MessageDigest }, { algorithm, input }) => ({
    run: () => MessageDigest.getInstance(algorithm).digest(input),
  }),

  mac: ({ Mac, SecretKeySpec }, { key, input }) => ({
    run() {
      const mac = Mac.getInstance('HmacSHA256');
      mac.init(new SecretKeySpec(key, 'HmacSHA256'));
      return mac.doFinal(input);
    },
  }),

  derive: (jca, job) => deriver(jca, job, 'generateSecret'),
  deriveAsync: (jca, job) => deriver(jca, job, 'generateSecretAsync'),

  decryptRsa(jca, job) {
    const { privateKey } = keysOf(jca, job);
    return {
      run() {
        const cipher = jca.Cipher.getInstance('RSA/ECB/OAEPWithSHA-1AndMGF1Padding');
        cipher.init(jca.Cipher.DECRYPT_MODE, privateKey);
        return cipher.doFinal(job.ciphertext);
      },
    };
  },

  generateRsaAsync: ({ KeyPairGenerator }) => ({
    run() {
      const generator = KeyPairGenerator.getInstance('RSA');
      generator.initialize(4096);
      return generator.generateKeyPairAsync();
    },
  }),

  sign(jca, job) {
    const { privateKey } = keysOf(jca, job);
    return {
      run() {
        const signer = jca.Signature.getInstance('SHA256withECDSA');
        signer.initSign(privateKey);
        signer.update(job.input);
        return signer.sign();
      },
      toBytes: verifier(jca, job),
    };
  },

  verify(jca, job) {
    const verify = verifier(jca, job);
    return { run: () => verify(job.signature) };
  },

  agree(jca, job) {
    const { privateKey, publicKey } = keysOf(jca, job);
    return {
      run() {
        const agreement = jca.KeyAgreement.getInstance('ECDH');
        agreement.init(privateKey);
        agreement.doPhase(publicKey, true);
        return agreement.generateSecret();
      },
    };
  },
};

/** The contender for one build of the package, given functions that import its `jca-ts` and `jca-ts/bc`. */
export const jcaContender = (importMain, importBouncyCastle) => async (job) => {
  const jca = await importMain();
  if (job.provider === 'BC') jca.Security.addProvider(new (await importBouncyCastle()).BouncyCastleProvider());
  return OPERATIONS[job.operation](jca, job);
};
