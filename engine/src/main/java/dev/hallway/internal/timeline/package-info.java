/** The filtering of timelines: as one filter over bit masks while values are few, and else set by set. */
@NullMarked
package dev.hallway.internal.timeline;

import org.jspecify.annotations.NullMarked;
