/** A `java.util.Locale`, as it prints. All of these have one way with letter case and numbers, so it changes no result. */
export type Locale =
  '' | 'en' | 'en_US' | 'en_GB' | 'en_CA' | 'zh' | 'zh_CN' | 'zh_TW' | 'ja' | 'ja_JP' | 'ko' | 'ko_KR';
