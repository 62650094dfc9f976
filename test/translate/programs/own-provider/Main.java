import com.example.AcmeProvider;
import com.example.Rotation;
import com.example.VaultKey;
import java.nio.ByteBuffer;
import java.security.*;
import java.util.HexFormat;
import javax.crypto.*;
import javax.crypto.spec.SecretKeySpec;

public class Main {
    static String hex(byte[] bytes) {
        return bytes == null ? "null" : HexFormat.of().formatHex(bytes);
    }

    public static void main(String[] args) throws Exception {
        Provider acme = new AcmeProvider();
        System.out.println(Security.insertProviderAt(acme, 1) + " " + acme + " " + acme.getInfo());
        byte[] message = {1, -2, 3, -4, 5, -6, 7};

        KeyGenerator generator = KeyGenerator.getInstance("TEA");
        generator.init(24, new SecureRandom() {
            @Override
            public void nextBytes(byte[] bytes) {
                for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) (200 + i);
            }
        });
        SecretKey key = generator.generateKey();
        System.out.println(key.getAlgorithm() + " " + hex(key.getEncoded()));

        Cipher cipher = Cipher.getInstance("Toy/ECB/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, key);
        System.out.println(hex(cipher.update(message, 0, 2)) + " " + hex(cipher.update(new byte[0])));
        System.out.println(hex(cipher.doFinal(message, 2, 5)) + " " + cipher.getProvider().getName());
        cipher.init(Cipher.ENCRYPT_MODE, new VaultKey(9), new Rotation(3));
        byte[] sealed = new byte[10];
        System.out.println(cipher.doFinal(message, 0, 7, sealed, 1) + " " + hex(sealed));
        cipher.init(Cipher.DECRYPT_MODE, new VaultKey(9), new Rotation(3));
        ByteBuffer opened = ByteBuffer.allocate(7);
        cipher.doFinal(ByteBuffer.wrap(sealed, 1, 7), opened);
        System.out.println(hex(opened.array()) + " " + cipher.getIV());
        try {
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(message, "AES"));
        } catch (InvalidKeyException e) {
            System.out.println(e.getMessage());
        }
        try {
            Cipher.getInstance("TEA/CBC/NoPadding", "Acme");
        } catch (NoSuchAlgorithmException e) {
            System.out.println("no CBC");
        }

        MessageDigest digest = MessageDigest.getInstance("Total");
        digest.update((byte) -7);
        System.out.println(hex(digest.digest(message)) + " " + digest.getDigestLength());
        System.out.println(acme.getService("MessageDigest", "SUM").getAttribute("ImplementedIn"));

        Mac mac = Mac.getInstance("KeyedSum", acme);
        mac.init(key);
        System.out.println(hex(mac.doFinal(message)) + " " + hex(mac.doFinal()));

        Signature signature = Signature.getInstance("SumWithNothing");
        VaultKey.Half half = new VaultKey.Half();
        signature.initSign(half);
        signature.update(message);
        byte[] signed = signature.sign();
        signature.initVerify(new VaultKey.OtherHalf());
        signature.update(message, 0, 7);
        System.out.println(hex(signed) + " " + signature.verify(signed) + " " + signature.verify(signed));
    }
}
