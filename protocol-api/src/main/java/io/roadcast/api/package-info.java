/** Everything a protocol is written against. Times are microseconds, lengths metres and speeds metres a second. */
@NullMarked
package io.roadcast.api;

import org.jspecify.annotations.NullMarked;
