// Java for the translator to work on, written to a temporary folder.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const FILES_PER_PACKAGE = 50;

/** Methods in the manner of a utility class. Their names end in `n`. */
const methods = (n) => `
    /** Gives the IV and the ciphertext in Base64. */
    public static String encrypt${n}(String text, String secret) throws GeneralSecurityException {
        byte[] iv = new byte[16];
        new SecureRandom().nextBytes(iv);
        byte[] key = Arrays.copyOf(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8)), 16);
        Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
        cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(iv));
        byte[] body = cipher.doFinal(text.getBytes(UTF_8));
        byte[] all = Arrays.copyOf(iv, iv.length + body.length);
        System.arraycopy(body, 0, all, iv.length, body.length);
        return Base64.getEncoder().encodeToString(all);
    }

    public static String sign${n}(Map<String, String> fields, byte[] key, long millis) {
        StringBuilder query = new StringBuilder("step=" + millis / 30_000);
        for (Map.Entry<String, String> field : new TreeMap<>(fields).entrySet()) {
            if (field.getValue() == null || field.getValue().isEmpty()) continue;
            query.append('&').append(field.getKey()).append('=').append(field.getValue());
        }
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return Hex.of(mac.doFinal(query.toString().getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException | InvalidKeyException e) {
            throw new IllegalStateException("Cannot sign " + fields.size() + " fields", e);
        }
    }

    static int checksum${n}(byte[] data) {
        int sum = 0xffff;
        for (int i = 0; i < data.length; i++) {
            sum ^= data[i] & 0xff;
            for (int bit = 0; bit < 8; bit++) {
                sum = (sum & 1) != 0 ? sum >>> 1 ^ 0xa001 : sum >>> 1;
            }
        }
        return sum;
    }
`;

const HEX = `static String of(byte[] bytes) {
    StringBuilder hex = new StringBuilder();
    for (byte b : bytes) hex.append(String.format("%02x", b));
    return hex.toString();
}`;

const IMPORTS = [
  'static java.nio.charset.StandardCharsets.UTF_8',
  'java.security.*',
  'java.util.*',
  'javax.crypto.*',
  'javax.crypto.spec.*',
];

/** Writes a class of about so many lines, one that it needs, and some others. It gives the `root` and the first two `files`. */
export function javaProject(lines, otherFiles = 0) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'jca-ts-bench-'));
  process.on('exit', () => fs.rmSync(root, { recursive: true }));
  function write(packageNumber, name, body) {
    const folder = path.join(root, `src/main/java/com/example/p${packageNumber}`);
    const head = `package com.example.p${packageNumber};\n${IMPORTS.map((each) => `import ${each};\n`).join('')}`;
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, `${name}.java`), `${head}\npublic class ${name} {${body}}\n`);
    return path.join(folder, `${name}.java`);
  }
  for (let n = 0; n < otherFiles; n++) write(Math.floor(n / FILES_PER_PACKAGE), `Other${n}`, methods(n));
  const length = Math.round(lines / methods(0).split('\n').length);
  return {
    root,
    files: [write(0, 'Crypto', Array.from({ length }, (_, n) => methods(n)).join('')), write(0, 'Hex', HEX)],
  };
}
