package org.remscope.imagej.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.remscope.internal.measures.Steps;
import org.remscope.testing.ToyStep;

class NewFieldTest {
  @Test
  void aStepsSettingIsAFieldOfTheMethodsDetails() {
    Runnable unregister = Steps.register(new ToyStep());
    try {
      assertThat(Fields.methodDetails()).map(Form::label).contains("Loud above (µV)");
    } finally {
      unregister.run();
    }
  }
}
