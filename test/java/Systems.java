// Encryption as Java applications write it, for the tests of the command. Each line of the input is a system's name,
// `seal` or `open`, the secret and the data, both in Base64. Each line of the output is the result in Base64.
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.*;
import java.security.spec.*;
import java.util.*;
import javax.crypto.*;
import javax.crypto.spec.*;
import org.bouncycastle.asn1.*;
import org.bouncycastle.asn1.gm.GMNamedCurves;
import org.bouncycastle.crypto.engines.SM2Engine;
import org.bouncycastle.crypto.params.*;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.util.BigIntegers;
import org.jasypt.encryption.pbe.StandardPBEStringEncryptor;
import org.jasypt.iv.RandomIvGenerator;
import org.jasypt.properties.PropertyValueEncryptionUtils;

class Systems {
  static final String CBC = "AES/CBC/PKCS5Padding";
  static final String GCM = "AES/GCM/NoPadding";
  static final byte[] FIXED_IV = "0102030405060708".getBytes();

  final boolean sealing;
  final String secret;
  final ByteBuffer input;
  final ByteArrayOutputStream output = new ByteArrayOutputStream();

  Systems(boolean sealing, String secret, byte[] data) {
    this.sealing = sealing;
    this.secret = secret;
    this.input = ByteBuffer.wrap(data);
  }

  void run(String system) throws Exception {
    byte[] text = secret.getBytes(UTF_8);
    switch (system) {
      case "text key", "digits as key" -> finish("AES", text, null);
      case "key as IV" -> finish(CBC, text, new IvParameterSpec(text));
      case "fixed IV" -> finish(CBC, text, new IvParameterSpec(FIXED_IV));
      case "zero IV" -> finish(CBC, unhex(secret), new IvParameterSpec(new byte[16]));
      case "IV first" -> finish(CBC, unhex(secret), new IvParameterSpec(field(16)));
      case "CTR" -> finish("AES/CTR/NoPadding", unhex(secret), new IvParameterSpec(field(16)));
      case "GCM" -> finish(GCM, Base64.getDecoder().decode(secret), new GCMParameterSpec(128, field(12)));
      case "GCM with the IV's length" -> {
        if (sealing) new DataOutputStream(output).writeInt(12);
        finish(GCM, unhex(secret), new GCMParameterSpec(128, field(sealing ? 12 : input.getInt())));
      }
      case "GCM with the key as IV" -> finish(GCM, text, new GCMParameterSpec(128, text));
      case "IV last" -> {
        byte[] iv = random(16);
        if (!sealing) input.get(input.limit() - 16, iv).limit(input.limit() - 16);
        finish(CBC, unhex(secret), new IvParameterSpec(iv));
        if (sealing) output.write(iv);
      }
      case "ChaCha20" -> finish("ChaCha20-Poly1305", hash("SHA-256"), new IvParameterSpec(field(12)));
      case "SHA1PRNG" -> finish("AES", seeded("AES", 128), null);
      case "SHA1PRNG for DES" -> finish("DES", seeded("DES", 56), null);
      case "SHA-1 cut" -> finish("AES/ECB/PKCS5Padding", Arrays.copyOf(hash("SHA-1"), 16), null);
      case "SHA-256" -> finish(CBC, hash("SHA-256"), new IvParameterSpec(field(16)));
      case "MD5 digits" -> finish("AES", HexFormat.of().formatHex(hash("MD5")).getBytes(), null);
      case "MD5 for DESede" -> {
        byte[] key = Arrays.copyOf(hash("MD5"), 24);
        System.arraycopy(key, 0, key, 16, 8);
        finish("DESede/CBC/PKCS5Padding", key, new IvParameterSpec(new byte[8]));
      }
      case "DESKeySpec" -> {
        var key = SecretKeyFactory.getInstance("DES").generateSecret(new DESKeySpec(text));
        finish("DES/CBC/PKCS5Padding", key.getEncoded(), new IvParameterSpec(text, 0, 8));
      }
      case "Blowfish" -> finish("Blowfish", text, null);
      case "SM4" -> finish("SM4/ECB/PKCS5Padding", unhex(secret), null);
      case "PBKDF2, salt then IV" -> finish(CBC, pbkdf2("SHA256", field(16), 65536, 256), new IvParameterSpec(field(16)));
      case "PBKDF2, IV then salt" -> {
        byte[] iv = field(12);
        finish(GCM, pbkdf2("SHA1", field(8), 1024, 128), new GCMParameterSpec(128, iv));
      }
      case "PBKDF2 with a fixed salt" ->
          finish(CBC, pbkdf2("SHA512", "pepper".getBytes(), 1234, 256), new IvParameterSpec(new byte[16]));
      case "Jasypt with DES" -> jasypt("PBEWithMD5AndDES", false);
      case "Jasypt with DES and an IV" -> jasypt("PBEWithMD5AndDES", true);
      case "Jasypt with AES" -> jasypt("PBEWITHHMACSHA512ANDAES_256", true);
      case "RSA in segments" -> rsa("RSA", 11);
      case "OAEP in segments" -> rsa("RSA/ECB/OAEPWithSHA-256AndMGF1Padding", 66);
      case "SM2 as C1C2C3" -> output.write(sm2(SM2Engine.Mode.C1C2C3, rest()));
      case "SM2 as C1C3C2" -> output.write(sm2(SM2Engine.Mode.C1C3C2, rest()));
      case "SM2 as DER" -> output.write(sealing ? toDer(sm2(SM2Engine.Mode.C1C3C2, rest())) : sm2(SM2Engine.Mode.C1C3C2, fromDer(rest())));
      default -> throw new IllegalArgumentException(system);
    }
  }

  static byte[] unhex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  static byte[] random(int size) {
    byte[] bytes = new byte[size];
    new SecureRandom().nextBytes(bytes);
    return bytes;
  }

  /** The next salt or IV at the start of the message: drawn and written, or read. */
  byte[] field(int size) throws IOException {
    byte[] bytes = random(size);
    if (sealing) output.write(bytes);
    else input.get(bytes);
    return bytes;
  }

  byte[] rest() {
    return Arrays.copyOfRange(input.array(), input.position(), input.limit());
  }

  int mode() {
    return sealing ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE;
  }

  void finish(String transformation, byte[] key, AlgorithmParameterSpec spec) throws Exception {
    var cipher = Cipher.getInstance(transformation);
    cipher.init(mode(), new SecretKeySpec(key, transformation.split("[/-]")[0]), spec);
    output.write(cipher.doFinal(rest()));
  }

  byte[] hash(String digest) throws Exception {
    return MessageDigest.getInstance(digest).digest(secret.getBytes(UTF_8));
  }

  byte[] seeded(String algorithm, int bits) throws Exception {
    var random = SecureRandom.getInstance("SHA1PRNG");
    random.setSeed(secret.getBytes(UTF_8));
    var generator = KeyGenerator.getInstance(algorithm);
    generator.init(bits, random);
    return generator.generateKey().getEncoded();
  }

  byte[] pbkdf2(String digest, byte[] salt, int count, int bits) throws Exception {
    var spec = new PBEKeySpec(secret.toCharArray(), salt, count, bits);
    return SecretKeyFactory.getInstance("PBKDF2WithHmac" + digest).generateSecret(spec).getEncoded();
  }

  void jasypt(String algorithm, boolean hasIv) throws Exception {
    var encryptor = new StandardPBEStringEncryptor();
    encryptor.setPassword(secret);
    encryptor.setAlgorithm(algorithm);
    if (hasIv) encryptor.setIvGenerator(new RandomIvGenerator());
    String text = new String(rest(), UTF_8);
    text = sealing ? PropertyValueEncryptionUtils.encrypt(text, encryptor) : PropertyValueEncryptionUtils.decrypt(text, encryptor);
    output.write(text.getBytes(UTF_8));
  }

  void rsa(String transformation, int overhead) throws Exception {
    var factory = KeyFactory.getInstance("RSA");
    var key = factory.generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(secret)));
    var numbers = factory.getKeySpec(key, RSAPrivateCrtKeySpec.class);
    var cipher = Cipher.getInstance(transformation);
    cipher.init(mode(), sealing ? factory.generatePublic(new RSAPublicKeySpec(numbers.getModulus(), numbers.getPublicExponent())) : key);
    int size = numbers.getModulus().bitLength() / 8 - (sealing ? overhead : 0);
    byte[] data = rest();
    for (int at = 0; at < data.length; at += size) output.write(cipher.doFinal(data, at, Math.min(size, data.length - at)));
  }

  byte[] sm2(SM2Engine.Mode order, byte[] data) throws Exception {
    var domain = new ECDomainParameters(GMNamedCurves.getByName("sm2p256v1"));
    var d = new BigInteger(secret, 16);
    var engine = new SM2Engine(order);
    if (sealing) engine.init(true, new ParametersWithRandom(new ECPublicKeyParameters(domain.getG().multiply(d), domain)));
    else engine.init(false, new ECPrivateKeyParameters(d, domain));
    return engine.processBlock(data, 0, data.length);
  }

  static byte[] toDer(byte[] sealed) throws IOException {
    return new DERSequence(new ASN1Encodable[] {
      new ASN1Integer(new BigInteger(1, sealed, 1, 32)),
      new ASN1Integer(new BigInteger(1, sealed, 33, 32)),
      new DEROctetString(Arrays.copyOfRange(sealed, 65, 97)),
      new DEROctetString(Arrays.copyOfRange(sealed, 97, sealed.length)),
    }).getEncoded();
  }

  static byte[] fromDer(byte[] der) throws IOException {
    var sealed = new ByteArrayOutputStream();
    sealed.write(4);
    for (var field : ASN1Sequence.getInstance(der)) {
      if (field instanceof ASN1Integer number) sealed.write(BigIntegers.asUnsignedByteArray(32, number.getValue()));
      else sealed.write(((ASN1OctetString) field).getOctets());
    }
    return sealed.toByteArray();
  }

  public static void main(String[] arguments) throws Exception {
    Security.addProvider(new BouncyCastleProvider());
    var lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = lines.readLine()) != null; ) {
      String[] words = line.split("\t");
      var decoder = Base64.getDecoder();
      var system = new Systems(words[1].equals("seal"), new String(decoder.decode(words[2]), UTF_8), decoder.decode(words[3]));
      system.run(words[0]);
      System.out.println(Base64.getEncoder().encodeToString(system.output.toByteArray()));
    }
  }
}
