package org.remscope.imagej;

import java.util.ArrayList;
import java.util.List;
import org.remscope.internal.settings.Option;

/** A macro key: a {@link Setting}, or a word that only a command has. */
record Key(String word, boolean isFlag) {
  static final Key OPEN = new Key("open", false);
  static final Key SCORING = new Key("scoring", false);
  static final Key BOUT = new Key("bout", false);
  static final Key CHANNEL = new Key("channel", false);
  static final Key SAVE = new Key("save", false);
  static final Key FOLDER = new Key("folder", false);
  static final Key INPUT = new Key("input", false);
  static final Key OUTPUT = new Key("output", false);
  static final Key JOBS = new Key("jobs", false);
  static final Key ONLY = new Key("only", false);

  static Key of(Option<?> setting) {
    return new Key(setting.key(), setting.isFlag());
  }

  /** A command's own keys, and then those of its settings. */
  static List<Key> list(List<Option<?>> settings, Key... own) {
    List<Key> keys = new ArrayList<>(List.of(own));
    settings.forEach(setting -> keys.add(of(setting)));
    return keys;
  }
}
