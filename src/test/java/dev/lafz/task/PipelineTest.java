package dev.lafz.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.junit.jupiter.api.Test;

class PipelineTest {
  @Test
  void eachTaskComesAfterThoseThatItNeedsAndNamesARealEngine() throws ClassNotFoundException {
    for (int i = 0; i < Tasks.ALL.size(); i++) {
      Task<?> task = Tasks.ALL.get(i);

      assertThat(Tasks.ALL.subList(i, Tasks.ALL.size())).noneMatch(task::needs);
      assertThat(task.methods()).contains(Task.DEFAULT_METHOD);
      assertThat(
              ConfigurationParameterFactory.createConfigurationData(Class.forName(task.engine()))
                  .configurationParameters)
          .extracting(ConfigurationParameter::getName)
          .containsAll(task.options().stream().map(Option::parameter).toList())
          .contains(Settings.MODEL_LOCATION, Settings.MODEL_VARIANT);
    }
  }

  @Test
  void leavingOutOrReplacingATaskReachesThoseThatNeedIt() {
    assertThat(Settings.standard().without(Tasks.POS).tasks())
        .containsExactly(Tasks.SENTENCES, Tasks.WORDS, Tasks.ENTITIES);
    assertThat(Tasks.ALL)
        .filteredOn(Settings.standard().replacing(Tasks.POS)::replaces)
        .map(Task::name)
        .containsExactly("pos", "lemmas", "features", "trees");
  }

  @Test
  void aTextOverTheLimitIsRefused() throws IOException {
    Pipeline pipeline = new Pipeline(Settings.standard().withMaxChars(6));

    assertThat(pipeline.annotate(new Document("short", "وہ آیا")).sentences()).hasSize(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pipeline.annotate(new Document("long", "وہ آیا۔")))
        .withMessageContaining("long has 7 characters");
  }
}
