package io.roadcast.metrics.sweep;

/**
 * How one published claim fared.
 *
 * @param rule what the measurements must satisfy for the claim to hold
 */
public record Verdict(String paper, String claim, String rule, String published, String measured, boolean holds) {}
