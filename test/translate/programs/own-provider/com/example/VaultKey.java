package com.example;

import java.security.PrivateKey;
import java.security.PublicKey;
import javax.crypto.SecretKey;

/** A key that has no encoding. */
public class VaultKey implements SecretKey {
    final int slot;

    public VaultKey(int slot) { this.slot = slot; }
    @Override public String getAlgorithm() { return "TEA"; }
    @Override public String getFormat() { return null; }
    @Override public byte[] getEncoded() { return null; }

    public static class Half implements PrivateKey {
        @Override public String getAlgorithm() { return "Nothing"; }
        @Override public String getFormat() { return "RAW"; }
        @Override public byte[] getEncoded() { return new byte[] {-1}; }
    }

    public static class OtherHalf implements PublicKey {
        @Override public String getAlgorithm() { return "Nothing"; }
        @Override public String getFormat() { return "RAW"; }
        @Override public byte[] getEncoded() { return new byte[] {-1}; }
    }
}
