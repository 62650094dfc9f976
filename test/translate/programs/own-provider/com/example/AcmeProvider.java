package com.example;

import java.security.Provider;
import java.util.List;
import java.util.Map;

/** Toys with no security, registered in both of Java's ways. */
public final class AcmeProvider extends Provider {
    public AcmeProvider() {
        super("Acme", "1.2", "Toy algorithms");
        put("Cipher.TEA", "com.example.ToyCipher");
        put("Cipher.Other", ToyCipher.class.getName());
        put("Alg.Alias.Cipher.Toy", "TEA");
        put("Cipher.TEA SupportedModes", "ECB");
        put("KeyGenerator.TEA", "com.example.Sums$Generator");
        put("Mac.KeyedSum", Sums.Keyed.class.getName());
        putService(new Service(this, "Signature", "SumWithNothing", Sums.Signer.class.getName(), null, null));
        putService(new Service(this, "MessageDigest", "SUM", Sums.Plain.class.getName(), List.of("Total"),
                Map.of("ImplementedIn", "Software")));
    }
}
