import java.io.*;
import java.security.*;
import javax.crypto.*;
import javax.crypto.spec.*;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** Where the library differs from Java by choice, translated code must not. */
public class Main {
    static final SecretKey KEY = new SecretKeySpec(new byte[16], "AES");

    static String finish(Cipher cipher, byte[] input) {
        try {
            return "gives " + cipher.doFinal(input).length;
        } catch (GeneralSecurityException e) {
            return "checked " + e.getClass().getSimpleName();
        } catch (ArrayIndexOutOfBoundsException | ProviderException e) {
            return "expected " + e.getClass().getSimpleName();
        } catch (RuntimeException e) {
            return "other " + e.getClass().getSimpleName();
        }
    }

    static int lengthOf(char[] password) {
        return new PBEKeySpec(password).getPassword().length;
    }

    public static void main(String[] args) throws Exception {
        Security.addProvider(new BouncyCastleProvider());
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(512);
        PublicKey publicKey = generator.generateKeyPair().getPublic();

        for (String provider : new String[] {"SunJCE", "BC"}) {
            Cipher rsa = Cipher.getInstance("RSA/ECB/PKCS1Padding", provider);
            rsa.init(Cipher.ENCRYPT_MODE, publicKey);
            System.out.println(finish(rsa, new byte[53]) + ", " + finish(rsa, null) + ", " + finish(rsa, new byte[54]));

            Cipher gcm = Cipher.getInstance("AES/GCM/NoPadding", provider);
            gcm.init(Cipher.DECRYPT_MODE, KEY, new GCMParameterSpec(128, new byte[12]));
            System.out.println(finish(gcm, new byte[5]));

            Cipher ecb = Cipher.getInstance("AES/ECB/PKCS5Padding", provider);
            ecb.init(Cipher.ENCRYPT_MODE, KEY);
            System.out.println((ecb.update(new byte[0]) == null) + " " + (ecb.update(new byte[3]) == null));

            ecb.init(Cipher.DECRYPT_MODE, KEY);
            ByteArrayOutputStream sink = new ByteArrayOutputStream();
            try (OutputStream out = new CipherOutputStream(sink, ecb)) {
                out.write(new byte[32]);
            }
            System.out.println("closed in silence after " + sink.size());
        }
        System.out.println(lengthOf(null) + " " + lengthOf("clé".toCharArray()));
    }
}
