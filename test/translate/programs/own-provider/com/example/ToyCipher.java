package com.example;

import java.security.*;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.*;

/** Adds the key to the data. */
public class ToyCipher extends CipherSpi {
    private byte[] key;
    private int sign;
    private int step;
    private int position;

    @Override
    protected void engineSetMode(String mode) throws NoSuchAlgorithmException {
        if (!mode.equalsIgnoreCase("ECB")) throw new NoSuchAlgorithmException(mode);
    }

    @Override
    protected void engineSetPadding(String padding) throws NoSuchPaddingException {
        if (!padding.equalsIgnoreCase("NoPadding")) throw new NoSuchPaddingException(padding);
    }

    @Override protected int engineGetBlockSize() { return 1; }
    @Override protected int engineGetOutputSize(int inputLen) { return inputLen; }
    @Override protected byte[] engineGetIV() { return null; }
    @Override protected AlgorithmParameters engineGetParameters() { return null; }

    @Override
    protected void engineInit(int opmode, Key key, SecureRandom random) throws InvalidKeyException {
        if (!"TEA".equals(key.getAlgorithm())) throw new InvalidKeyException("not a toy: " + key.getAlgorithm());
        this.key = key instanceof VaultKey held ? new byte[] {(byte) held.slot} : key.getEncoded();
        sign = opmode == Cipher.ENCRYPT_MODE ? 1 : -1;
        step = 0;
        position = 0;
    }

    @Override
    protected void engineInit(int opmode, Key key, AlgorithmParameterSpec params, SecureRandom random)
            throws InvalidKeyException, InvalidAlgorithmParameterException {
        if (!(params instanceof Rotation)) throw new InvalidAlgorithmParameterException("not a rotation");
        engineInit(opmode, key, random);
        step = ((Rotation) params).step();
    }

    @Override
    protected void engineInit(int opmode, Key key, AlgorithmParameters params, SecureRandom random)
            throws InvalidKeyException {
        engineInit(opmode, key, random);
    }

    @Override
    protected byte[] engineUpdate(byte[] input, int offset, int length) {
        byte[] output = new byte[length];
        engineUpdate(input, offset, length, output, 0);
        return output;
    }

    @Override
    protected int engineUpdate(byte[] input, int offset, int length, byte[] output, int outputOffset) {
        for (int i = 0; i < length; i++, position++) {
            output[outputOffset + i] = (byte) (input[offset + i] + sign * (key[position % key.length] + step * position));
        }
        return length;
    }

    @Override
    protected byte[] engineDoFinal(byte[] input, int offset, int length) {
        byte[] output = engineUpdate(input, offset, length);
        position = 0;
        return output;
    }

    @Override
    protected int engineDoFinal(byte[] input, int offset, int length, byte[] output, int outputOffset)
            throws ShortBufferException {
        if (output.length - outputOffset < length) throw new ShortBufferException();
        int written = engineUpdate(input, offset, length, output, outputOffset);
        position = 0;
        return written;
    }
}
