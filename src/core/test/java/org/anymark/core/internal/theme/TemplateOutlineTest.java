package org.anymark.core.internal.theme;

import static org.assertj.core.api.Assertions.assertThat;

import io.pebbletemplates.pebble.PebbleEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TemplateOutlineTest {
    private static final List<String> PARTS =
            """
            {% if a %}¦{% elseif a %}¦{% else %}¦{% endif %}¦{%- if a -%}x{%-  endif -%}¦{% for a in b %}¦{% endfor %}
            {% block a %}¦{%block 'b'%}¦{% endblock %}¦{% macro m() %}¦{% endmacro %}¦{% set a = {'b': {}} %}
            {% verbatim %}¦{% endverbatim %}¦{% filter upper %}¦{% endfilter %}¦{% autoescape %}¦{% endautoescape %}
            {{ a }}¦{{ '}}' }}¦{{ "#{a}%}" }}¦{{ "#{ f("'") }" }}¦{{ a % 2 }}¦{{ f([1], {'a':{'b':1}}) }}¦{#¦#}
            {{¦}}¦{%¦%}¦'¦"¦(¦)¦{¦}¦ a ¦-¦#""".lines().flatMap(line -> Stream.of(line.split("¦"))).toList();

    private final PebbleEngine pebble =
            new PebbleEngine.Builder().cacheActive(false).build();

    /** The outline is made before Pebble sees a template, so it must refuse nothing that works. */
    @Test
    void itAcceptsWhateverPebbleAccepts() {
        Random random = new Random(11);
        List<String> accepted = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            String template = random.ints(1 + random.nextInt(5), 0, PARTS.size())
                    .mapToObj(PARTS::get)
                    .collect(Collectors.joining("", "", " end"));
            if (pebbleAccepts(template)) {
                accepted.add(template);
            }
        }

        assertThat(accepted)
                .hasSizeGreaterThan(1000)
                .filteredOn(template ->
                        TemplateOutline.ifSound(template, Path.of("a.peb")).isEmpty())
                .isEmpty();
    }

    private boolean pebbleAccepts(String template) {
        try {
            pebble.getLiteralTemplate(template);
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }
}
