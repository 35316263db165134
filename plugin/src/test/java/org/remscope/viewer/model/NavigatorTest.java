package org.remscope.viewer.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Event;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.testing.MadeRecording;
import org.remscope.viewer.ViewerNight;

class NavigatorTest {
  private final ViewerModel model = ViewerNight.model();
  private final Navigator navigator = new Navigator(model);

  @Test
  void arrowsLandOnTheEpochsOfAScoringThatStartsLate() {
    model.setScoring(
        ViewerNight.scoring(
            new Hypnogram(
                ViewerNight.stages(), 20, 7, OptionalDouble.empty(), OptionalDouble.empty())));
    model.showPage(0, 60);
    navigator.stepEpoch(Navigator.FORWARD);
    assertThat(model.page()).isEqualTo(new Span(7, 67));
    navigator.stepEpoch(Navigator.FORWARD);
    assertThat(model.page()).isEqualTo(new Span(27, 87));
    model.showPage(50, 60);
    navigator.stepEpoch(Navigator.BACK);
    assertThat(model.page()).isEqualTo(new Span(47, 107));
  }

  @Test
  void aLookAtTheWholeNightKeepsThePlace() {
    model.showPage(600, 30);
    navigator.showNight();
    navigator.showNight();
    navigator.showEpoch();
    assertThat(model.page()).isEqualTo(new Span(600, 630));
  }

  @Test
  void aShortPageSkipsNothing() {
    model.showPage(30, 10);
    navigator.stepEpoch(Navigator.FORWARD);
    assertThat(model.page()).isEqualTo(new Span(40, 50));
  }

  @Test
  void thePageStaysInsideTheRecording() {
    navigator.toEnd();
    navigator.shift(1);
    assertThat(model.page()).isEqualTo(new Span(2970, 3000));
    model.goTo(new Span(-50, 9000));
    assertThat(model.page()).isEqualTo(new Span(0, 3000));
    assertThat(new ViewerModel(new MadeRecording(0.5)).page()).isEqualTo(new Span(0, 0.5));
  }

  @Test
  void everyEyeMovementIsVisitedOnceInEitherDirection() {
    navigator.toStart();
    List<Span> forward = new ArrayList<>();
    while (navigator.stepEvent(Navigator.FORWARD)) {
      forward.add(model.target().orElseThrow());
      navigator.zoom(forward.size() % 2 == 0);
    }
    assertThat(forward)
        .hasSizeGreaterThanOrEqualTo(12)
        .containsExactlyInAnyOrderElementsOf(
            model.bouts().stream()
                .flatMap(bout -> bout.events().stream())
                .map(Event::span)
                .toList());
    navigator.toEnd();
    List<Span> back = new ArrayList<>();
    while (navigator.stepEvent(Navigator.BACK)) {
      back.add(0, model.target().orElseThrow());
    }
    assertThat(back).isEqualTo(forward);
  }

  @Test
  void aNewScoringClearsTheResultAndItsRemStandsInForBouts() {
    model.setScoring(ViewerNight.scoring(Hypnogram.of(ViewerNight.stages("N2*4 R*2 W*4"), 30)));
    assertThat(model.result()).isEmpty();
    assertThat(model.cycles()).isEmpty();
    navigator.toStart();
    assertThat(navigator.stepBout(Navigator.FORWARD)).isTrue();
    assertThat(model.page()).isEqualTo(new Span(120, 150));
    assertThat(navigator.stepBout(Navigator.FORWARD)).isFalse();
  }

  @Test
  void theCurrentBoutIsTheOneThatFillsMostOfThePage() {
    model.showPage(1500, 1300);
    assertThat(model.currentBout().map(Bout::number)).contains(2);
    model.showPage(0, 30);
    assertThat(model.currentBout()).isEmpty();
  }
}
