import java.io.*;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import org.bouncycastle.crypto.*;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.modes.CBCBlockCipher;
import org.bouncycastle.crypto.paddings.PaddedBufferedBlockCipher;
import org.bouncycastle.crypto.params.*;
import org.bouncycastle.util.encoders.Hex;

/** Engines and streams of one's own, under the library's. */
public class Main {
    static class Reverser implements BlockCipher {
        private byte[] key;

        public void init(boolean forEncryption, CipherParameters params) { key = ((KeyParameter) params).getKey(); }
        public String getAlgorithmName() { return "Reverser"; }
        public int getBlockSize() { return 8; }
        public void reset() {}

        public int processBlock(byte[] in, int inOff, byte[] out, int outOff) {
            byte[] block = new byte[8];
            for (int i = 0; i < 8; i++) block[i] = (byte) (in[inOff + 7 - i] ^ key[0]);
            System.arraycopy(block, 0, out, outOff, 8);
            return 8;
        }
    }

    static class Polynomial implements ExtendedDigest {
        private int state;

        public String getAlgorithmName() { return "Polynomial"; }
        public int getDigestSize() { return 4; }
        public int getByteLength() { return 16; }
        public void update(byte in) { state = 31 * state + in; }
        public void reset() { state = 0; }

        public void update(byte[] in, int inOff, int len) {
            for (int i = 0; i < len; i++) update(in[inOff + i]);
        }

        public int doFinal(byte[] out, int outOff) {
            for (int i = 0; i < 4; i++) out[outOff + i] = (byte) (state >>> 8 * i);
            reset();
            return 4;
        }
    }

    static class Countdown extends InputStream {
        private int left = 260;

        @Override public int read() { return left == 250 ? -1 : left-- & 0xff; }
    }

    /** Java's FilterInputStream hands arrays past read(). */
    static class SingleInverter extends FilterInputStream {
        SingleInverter(InputStream in) { super(in); }

        @Override public int read() throws IOException { return in.read() ^ 0xff; }
    }

    static class Counter extends FilterInputStream {
        int calls;

        Counter(InputStream in) { super(in); }

        @Override public int read(byte[] b) throws IOException { calls += 10; return super.read(b); }
        @Override public int read(byte[] b, int off, int len) throws IOException { calls++; return super.read(b, off, len); }
    }

    static class Doubler extends FilterOutputStream {
        Doubler(OutputStream out) { super(out); }

        @Override
        public void write(int b) throws IOException {
            super.write(b);
            out.write(b);
        }
    }

    public static void main(String[] args) throws Exception {
        byte[] message = Hex.decode("00ff80017f02fe0304");
        BufferedBlockCipher cipher = new PaddedBufferedBlockCipher(new CBCBlockCipher(new Reverser()));
        cipher.init(true, new ParametersWithIV(new KeyParameter(new byte[] {-3}), message, 1, 8));
        byte[] sealed = new byte[cipher.getOutputSize(message.length)];
        cipher.doFinal(sealed, cipher.processBytes(message, 0, message.length, sealed, 0));
        System.out.println(cipher.getUnderlyingCipher().getAlgorithmName() + " " + Hex.toHexString(sealed));

        Mac mac = new HMac(new Polynomial());
        mac.init(new KeyParameter(message));
        mac.update((byte) -100);
        mac.update(message, 2, 5);
        byte[] tag = new byte[mac.getMacSize()];
        mac.doFinal(tag, 0);
        System.out.println(Hex.toHexString(tag));

        MessageDigest md5 = MessageDigest.getInstance("MD5");
        try (InputStream in = new DigestInputStream(new Countdown(), md5)) {
            System.out.println(in.read() + " " + in.skip(0) + " " + Hex.toHexString(in.readAllBytes()));
        }
        System.out.println(Hex.toHexString(md5.digest()));

        SingleInverter inverter = new SingleInverter(new ByteArrayInputStream(message));
        System.out.println(inverter.read() + " " + inverter.read(tag) + " " + Hex.toHexString(tag));

        Counter counter = new Counter(new ByteArrayInputStream(message));
        InputStream plain = counter;
        System.out.println(plain.read(tag) + " " + plain.read() + " " + counter.read(tag, 1, 2) + " " + counter.calls);

        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (Doubler doubler = new Doubler(sink)) {
            doubler.write(message, 1, 2);
            doubler.write(0x141);
        }
        System.out.println(Hex.toHexString(sink.toByteArray()));
    }
}
