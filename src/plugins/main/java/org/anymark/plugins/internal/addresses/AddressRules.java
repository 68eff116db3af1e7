package org.anymark.plugins.internal.addresses;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * What the settings say about addresses.
 *
 * @param settingsFile where a loss is reported that belongs to no page
 * @param isUnchecked says which output paths something else provides
 * @param fileOf gives the output path at which a redirect from a page's source path would stand
 */
public record AddressRules(
        Path settingsFile, Optional<String> siteUrl, Predicate<String> isUnchecked, UnaryOperator<String> fileOf) {}
