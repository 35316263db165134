package org.remscope.export.internal;

class ScoringWriterTest {
  @ParameterizedTest
  @ValueSource(strings = {"txt", "csv", "edf"})
  void anyScoringIsReadBackTheSame(String ending, @TempDir Path folder) {
    Path night = folder.resolve("night.edf");
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "synthetic")
        .add(new EdfWriter.Signal("EOG", "uV", 1, 500, i -> 0))
        .write(night, 3000, Progress.NONE);
    try (Recording recording = Recordings.open(night)) {
      for (int seed = 0; seed < 60; seed++) {
        Random lot = new Random(seed);
        double epoch = List.of(30.0, 20.0, 4.0).get(seed % 3);
        double offset = List.of(0.0, 17.25, -45.0, 120.0, 0.1).get(seed % 5);
        List<Stage> stages = new ArrayList<>();
        while (stages.size() < 2700 / epoch) {
          stages.addAll(Collections.nCopies(1 + lot.nextInt(4), Stage.values()[lot.nextInt(6)]));
        }
        boolean hasLights = lot.nextBoolean();
        Hypnogram hypnogram = new Hypnogram(stages, epoch, offset,
            hasLights ? OptionalDouble.of(200) : OptionalDouble.empty(),
            hasLights ? OptionalDouble.of(2500.5) : OptionalDouble.empty());
        Annotation arousal = new Annotation(700.5, 6, "Arousal");
        Path file = folder.resolve("corrected." + ending);

        List<String> warnings = ScoringWriter.write(new Scoring(night, hypnogram, Remarks.NONE, List.of(arousal)), recording, file);

        assertThat(warnings).as("seed %s", seed).isEmpty();
        Scoring back = Scorings.read(file, recording, ScoringOptions.AUTOMATIC);
        assertThat(back.hypnogram()).as("seed %s", seed).usingRecursiveComparison()
            .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-6, Double.class)
            .withEqualsForType((one, other) -> Math.abs(one.orElse(-1) - other.orElse(-1)) < 1e-6, OptionalDouble.class)
            .isEqualTo(hypnogram);
        assertThat(back.events()).extracting(event -> Math.round(10 * event.onsetSeconds()) + event.text()).contains("7005Arousal");
      }
    }
  }
}
