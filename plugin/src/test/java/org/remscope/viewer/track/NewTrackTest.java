package org.remscope.viewer.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.remscope.internal.measures.Steps;
import org.remscope.testing.ToyStep;
import org.remscope.viewer.ViewerNight;

class NewTrackTest {
  @Test
  void aStepsLayerIsATrack() {
    Runnable unregister = Steps.register(new ToyStep());
    try {
      List<Track> tracks = Tracks.of(ViewerNight.model(), Optional.empty());
      // The formula has a slow movement of 60 µV at 150 s in every 300.
      assertThat(tracks)
          .filteredOn(track -> track.name().equals("Loud seconds"))
          .singleElement()
          .satisfies(track -> assertThat(track.describe(1350, 2)).isNotEmpty());
    } finally {
      unregister.run();
    }
  }
}
