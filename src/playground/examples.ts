/** Java to start from, with texts for its parameters by their names. */
export interface Example {
  readonly title: string;
  readonly arguments: Readonly<Record<string, string>>;
  readonly java: string;
}

/** The page opens on the first. */
export const EXAMPLES: readonly Example[] = [
  {
    title: 'AES-GCM with a password',
    arguments: { text: 'Grüße aus Java', password: 'correct horse' },
    java: `import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.*;
import javax.crypto.*;
import javax.crypto.spec.*;

public class Vault {
    /** Gives the salt, the nonce and the ciphertext. */
    public static String seal(String text, String password) throws Exception {
        byte[] head = new byte[16 + 12];
        new SecureRandom().nextBytes(head);
        Cipher cipher = start(Cipher.ENCRYPT_MODE, password, head);
        byte[] body = cipher.doFinal(text.getBytes(UTF_8));
        byte[] all = Arrays.copyOf(head, head.length + body.length);
        System.arraycopy(body, 0, all, head.length, body.length);
        return Base64.getEncoder().encodeToString(all);
    }

    public static String open(String sealed, String password) throws Exception {
        byte[] all = Base64.getDecoder().decode(sealed);
        Cipher cipher = start(Cipher.DECRYPT_MODE, password, all);
        return new String(cipher.doFinal(all, 28, all.length - 28), UTF_8);
    }

    private static Cipher start(int mode, String password, byte[] head) throws Exception {
        var spec = new PBEKeySpec(password.toCharArray(), Arrays.copyOf(head, 16), 600_000, 256);
        byte[] key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256").generateSecret(spec).getEncoded();
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(128, head, 16, 12));
        return cipher;
    }
}
`,
  },
  {
    title: 'One-time code (RFC 6238)',
    arguments: { secret: '12345678901234567890', seconds: '59' },
    java: `import java.nio.ByteBuffer;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

public class Totp {
    public static String code(byte[] secret, long seconds) throws Exception {
        Mac mac = Mac.getInstance("HmacSHA1");
        mac.init(new SecretKeySpec(secret, "HmacSHA1"));
        byte[] hash = mac.doFinal(ByteBuffer.allocate(8).putLong(seconds / 30).array());

        int offset = hash[hash.length - 1] & 0xf;
        int number = hash[offset] & 0x7f;
        for (int i = 1; i < 4; i++) number = number << 8 | hash[offset + i] & 0xff;
        return String.format("%06d", number % 1_000_000);
    }
}
`,
  },
  {
    title: 'A method by itself',
    arguments: { order: 'A-1001', amount: '2500', secret: 'shared secret' },
    java: `// Pasted code needs no class and no imports.
static String sign(String order, int amount, String secret) throws Exception {
    Map<String, String> fields = new TreeMap<>();
    fields.put("order", order);
    fields.put("amount", String.valueOf(amount));

    StringBuilder query = new StringBuilder();
    for (Map.Entry<String, String> field : fields.entrySet()) {
        query.append(field.getKey()).append('=').append(field.getValue()).append('&');
    }
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(secret.getBytes("UTF-8"), "HmacSHA256"));

    StringBuilder hex = new StringBuilder();
    for (byte b : mac.doFinal(query.toString().getBytes("UTF-8"))) hex.append(String.format("%02x", b));
    return hex.toString();
}
`,
  },
  {
    title: 'A method that is left out',
    arguments: { data: 'abc' },
    java: `import java.security.MessageDigest;
import java.sql.ResultSet;

public class Fingerprints {
    public static byte[] of(byte[] data) throws Exception {
        return MessageDigest.getInstance("SHA-256").digest(data);
    }

    // What cannot be translated exactly is left out and named. The rest still runs.
    public static byte[] ofRow(ResultSet row) throws Exception {
        return of(row.getBytes("content"));
    }
}
`,
  },
];
