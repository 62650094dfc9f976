package com.example;

import java.security.spec.AlgorithmParameterSpec;

public record Rotation(int step) implements AlgorithmParameterSpec {}
