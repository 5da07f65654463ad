package dev.lafz.uima;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** An engine that runs a model: a shipped one, or the user's own. Each is loaded once per JVM. */
public abstract class UrduModelAnnotator extends UrduAnnotator {
  /** A model of your own: a path, a {@code file:} URL or a {@code classpath:} location. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  @Nullable String modelLocation;

  /** The shipped method to use if no model location is set. */
  public static final String PARAM_VARIANT = ComponentParameters.PARAM_VARIANT;

  @ConfigurationParameter(name = PARAM_VARIANT, defaultValue = "default")
  String variant;

  UrduModelAnnotator() {}
}
