import { NullPointerException } from 'jca-ts';
import { translated } from '../support.js';

test('accessors, constructors, builders and loggers are made as Lombok makes them', async () => {
  const Config = `import lombok.*; import lombok.extern.slf4j.Slf4j;
    @Slf4j @Data @Builder @AllArgsConstructor
    public class Config {
      @NonNull private String key;
      private boolean isStrict;
      private int rounds;

      @SneakyThrows
      public static String describe() {
        Config config = Config.builder().key("k").rounds(3).build();
        config.setStrict(config.getRounds() > 2);
        log.debug("made {}", config.getKey());
        return config + " " + config.isStrict();
      }
    }`;
  const { leftOutNames, classNamed } = await translated({ Config });
  expect(leftOutNames).toEqual([]);
  expect(classNamed('Config').describe()).toBe('Config(key=k, isStrict=true, rounds=3) true');
  expect(() => new (classNamed('Config'))(null, false, 0)).toThrow(NullPointerException);
});

test("Spring's @Value is not Lombok's, and its field is one that the caller sets", async () => {
  const Signer = `import lombok.*; import org.springframework.beans.factory.annotation.Value;
    @org.springframework.stereotype.Component
    public class Signer {
      @Value("\${secret}") private String secret;
      public int size() { return secret.length(); }
    }`;
  const { code, classNamed } = await translated({ Signer });
  expect(code).toMatch(/Here the caller must\.\n {2}secret: string \| null = null;/);
  expect(Object.assign(new (classNamed('Signer'))(), { secret: 'abc' }).size()).toBe(3);
});
