/// A small in-process cache. Start with [Larder#builder()].
package org.example.larder;
