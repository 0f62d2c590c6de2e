"""Addresses to metres along a road and back, by the actual distances between posts."""

from bisect import bisect_right
from collections.abc import Iterable

from blackspot.common.errors import InputError, field_named
from blackspot.common.texts import say
from blackspot.model.records import Address, AddressRange, Post, Stretch
from blackspot.network.locate.intervals import Interval

KM = 1000


class Chainage:
    """Before the first listed post, after the last, and with none, a kilometre is 1,000 m."""

    def __init__(self, posts: Iterable[Post] = ()) -> None:
        by_km: dict[int, Post] = {}
        for post in posts:
            if by_km.setdefault(post.km, post).length_m != post.length_m:
                raise InputError(
                    post.place.problem(say("input.post_twice", other=by_km[post.km].place.text()), field_named("km"))
                )
        self._posts = [by_km[km] for km in sorted(by_km)]
        self._kms = [post.km for post in self._posts]
        self._starts = [self._kms[0] * KM if self._kms else 0]
        for post in self._posts:
            self._starts.append(self._starts[-1] + post.length_m)
        self._kms.append(self._kms[-1] + 1 if self._kms else 0)

    @property
    def extent(self) -> Interval | None:
        return (self._starts[0], self._starts[-1]) if self._posts else None

    def position(self, address: Address) -> int:
        index = bisect_right(self._kms, address.km) - 1
        if index < 0:
            return address.km * KM + address.m
        beyond = address.km - self._kms[index]
        if beyond == 0 or index == len(self._posts):
            return self._starts[index] + beyond * KM + address.m
        # A post that is not listed: the listed distance is shared evenly among the kilometres that it spans.
        post, spanned = self._posts[index], self._kms[index + 1] - self._kms[index]
        if post.length_m < spanned * KM * 2 / 3:
            message = say("input.posts_sparse", length=post.length_m, next=self._kms[index + 1], km=address.km)
            raise InputError(post.place.problem(message, field_named("length_m")))
        return self._starts[index] + post.length_m * beyond // spanned + address.m

    def interval(self, row: Stretch) -> Interval:
        """Metres that run past a post can put a row's start after its end, though its addresses are in order."""
        start, end = self.position(row.start), self.position(row.end)
        if start > end:
            raise InputError(
                row.place.problem(say("input.ends_before_start", start=row.start, end=row.end), field_named("to"))
            )
        return start, end

    def address(self, position: int) -> Address:
        if not self._posts:
            return Address(*divmod(position, KM))
        index = bisect_right(self._starts, position) - 1
        if index < 0:
            return Address(*divmod(position, KM))
        past = position - self._starts[index]
        if index == len(self._posts):
            return Address(self._kms[index] + past // KM, past % KM)
        return Address(self._kms[index], past)

    def kilometre(self, position: int) -> Interval:
        """The stretch between the two posts around a position (1.9)."""
        if not self._posts:
            return position - position % KM, position - position % KM + KM
        index = bisect_right(self._starts, position) - 1
        start = position - self.address(position).m
        return start, start + (self._posts[index].length_m if 0 <= index < len(self._posts) else KM)

    def addresses(self, interval: Interval) -> AddressRange:
        return AddressRange(*map(self.address, interval))

    def span(self, interval: Interval) -> str:
        return str(self.addresses(interval))
