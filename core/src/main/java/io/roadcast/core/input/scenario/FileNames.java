package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;

/** Says which file a scenario means. */
interface FileNames {

    /** Replaces the value of a parameter, if it is given, by its absolute path. */
    void resolve(Section section, Parameter<String> parameter);
}
