import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{shorten}from"./shared-R6UXHJLX.js";var QUOTED_WIDTH=60;var MAX_LISTED=6;var TYPE_WORDS={given:{subject:"its type",lost:"no longer takes",gained:"now takes"},result:{subject:"the return type",lost:"no longer returns",gained:"may now ret\
urn"},read:{subject:"its type",lost:"can no longer be",gained:"may now be"},field:{subject:"its type",lost:"can no longer be",gained:"may now be"},alias:{subject:"its value",lost:"no longer includes",
gained:"now includes"}};var RESULT_WORDS={coroutine:{noun:"a coroutine",like:"an awaitable"},generator:{noun:"a generator",like:"an iterator"},"async-generator":{noun:"an asynchronous generator",like:"\
an asynchronous iterator"},context:{noun:"a context manager",like:"one"},"async-context":{noun:"an asynchronous context manager",like:"one"}};function quoted(text){return`\`${shorten(text,QUOTED_WIDTH).
replaceAll("`","'")}\``}function listed(texts){const more=texts.length>MAX_LISTED?` and ${texts.length-MAX_LISTED} more`:"";return texts.slice(0,MAX_LISTED).map(quoted).join(", ")+more}function withArticle(noun){
return`${/^[aeio]/.test(noun)?"an":"a"} ${noun}`}function transition(subject,before,after){if(before===void 0)return`${subject} is now ${quoted(after??"")}`;if(after===void 0)return`${subject} is no l\
onger given`;return quoted(before)===quoted(after)?`${subject} changed`:`${subject} changed from ${quoted(before)} to ${quoted(after)}`}function resultChange(before,after){if(before&&after)return`was ${RESULT_WORDS[before].
noun} and is now ${RESULT_WORDS[after].noun}`;const kind=before??after??"coroutine";return`${after?"is now":"is no longer"} ${kind==="coroutine"?"`async`":RESULT_WORDS[kind].noun}`}function unionChange(use,parameter,lost,gained,within){
const gains=use==="given"&&lost.length===0?"now also takes":TYPE_WORDS[use].gained;const clauses=[...lost.length>0?[`${TYPE_WORDS[use].lost} ${listed(lost)}`]:[],...gained.length>0?[`${gains} ${listed(
gained)}`]:[]];const inside=within?` inside ${quoted(`${within}[...]`)}`:"";return`${parameter?quoted(parameter):"it"} ${clauses.join(", but ")}${inside}`}var FACTS={added:summary=>summary||"was added",
"added/alias":usual=>`is a new name for ${quoted(usual)}`,removed:()=>"was removed","removed/attribute":()=>"was removed as an attribute","removed/renamed":name=>`was renamed to ${quoted(name)}`,"remo\
ved/moved":name=>`was moved to ${quoted(name)}`,"removed/from-all":()=>"is no longer in `__all__`","removed/first-all":()=>"is left out of the module's new `__all__`, so only a star import loses it","\
removed/from-getattr":()=>"is no longer supplied by the module's `__getattr__`","removed/import":module=>`is no longer imported by ${quoted(module)}`,"removed/uncovered":base=>`was removed, and the na\
me now finds something unrelated in ${quoted(base)}`,"type-only":()=>"is now there only for type checkers, so importing it fails","kind-changed":(before,after)=>`was ${withArticle(before)} and is now ${withArticle(
after)}`,"kind-changed/external":name=>`is now ${quoted(name)}, which cannot be compared`,"kind-changed/getattr":()=>"is now supplied by the module's `__getattr__`","kind-changed/import":()=>"is now b\
ound when the module is imported","parameter-added/required":name=>`new required parameter ${quoted(name)}`,"parameter-added/optional":name=>`new optional parameter ${quoted(name)}`,"parameter-added/v\
ariadic":name=>`new parameter ${quoted(name)}`,"parameter-added/before-variadic":name=>`new parameter ${quoted(name)} takes an argument that went to the variadic one`,"parameter-removed":name=>`parame\
ter ${quoted(name)} was removed`,"parameter-removed/accepted":name=>`${quoted(name)} is no longer named, but is still accepted`,"parameter-removed/position":name=>`${quoted(name)} can no longer be pas\
sed by position`,"parameter-removed/forwarded":name=>`${quoted(name)} is no longer named, and goes to starred parameters that may refuse it`,"parameter-removed/rewritten":()=>"its parameters are writt\
en otherwise, but take the same calls","parameter-renamed":(before,after)=>`parameter ${quoted(before)} was renamed to ${quoted(after)}`,"parameter-moved":(name,from,to)=>`${quoted(name)} moved from p\
osition ${from+1} to ${to+1}`,"parameter-required":name=>`${quoted(name)} is now required`,"parameter-optional":name=>`${quoted(name)} is now optional`,"parameter-kind-changed":(name,kind)=>`${quoted(
name)} is now ${kind}`,"parameter-kind-changed/widened":(name,kind)=>`${quoted(name)} is no longer ${kind}`,"default-changed":(name,before,after)=>transition(`the default of ${quoted(name)}`,before,after),
"overload-added":only=>only?`new overload ${quoted(only)}`:"new overloads","overload-removed":overload=>`the overload ${quoted(overload)} was removed`,"async-changed":resultChange,"result-changed":resultChange,
"type-changed":(use,parameter,before,after)=>transition(parameter?`the type of ${quoted(parameter)}`:TYPE_WORDS[use].subject,before,after),"type-changed/union":unionChange,"type-changed/library":(before,after)=>`\
its types now come from ${quoted(after)}, not from ${quoted(before)}`,"type-changed/overloads":()=>"its overloads changed","value-changed":(before,after)=>transition("its value",before,after),"value-c\
hanged/default":(before,after)=>transition("its default",before,after),"value-changed/unset":()=>"no longer has a value, so reading it may fail","setter-added":()=>"can now be set","setter-removed":()=>"\
can no longer be set","setter-removed/attribute":()=>"is now a read-only property","setter-removed/deleter":()=>"can no longer be deleted","base-added":base=>`now derives from ${quoted(base)}`,"base-r\
emoved":base=>`no longer derives from ${quoted(base)}`,frozen:()=>"is now frozen, so its fields can no longer be set","hashing-removed":()=>"can no longer be hashed","ordering-removed":()=>"can no lon\
ger be ordered","ordering-removed/operator":operator=>`can no longer be compared with ${quoted(operator)}`,"type-parameters-changed":takesAny=>takesAny?"now takes another number of type parameters":"n\
o longer takes type parameters","length-changed":fields=>`now also has ${listed(fields)}, so unpacking it fails`,"slots-added":()=>"now has `__slots__`, so its instances take no other attributes","mad\
e-final":()=>"is now `final`","abstract-added":()=>"is a new abstract method, which subclasses must implement","abstract-added/existing":()=>"is now abstract","implementation-changed":protocol=>`is ne\
w, and implementations of ${quoted(protocol)} may lack it`,deprecated:()=>"is now deprecated","docstring-changed":(hadOne,hasOne)=>`its docstring ${hadOne&&hasOne?"changed":hasOne?"was added":"was rem\
oved"}`};var REASONS={"never-released":()=>"but that was never released",unpublished:()=>"but the project's docs do not publish it",guessed:()=>"going by the name of a decorator or base whose code is \
not there","also-known-as":paths=>`also as ${listed(paths)}`,"still-importable":path=>`though it can still be imported as ${quoted(path)}`,"all-was-unknown":()=>"if it ever was","only-type-checkers-sa\
w-it":()=>"but only type checkers saw it","for-type-checkers":()=>"for type checkers","module-getattr":()=>"but the module's `__getattr__` may still supply it","star-import":()=>"but a star import may\
 still supply it","helper-may-supply":helper=>`but ${quoted(helper)} may still supply it`,"may-make-up":name=>`unless ${quoted(name)} makes up for it`,"decorator-takes-it":()=>"but a decorator still t\
akes it",command:()=>"but a command gets its options by name","names-message":()=>"but raising it with one message still works","same-call":()=>"which takes the same calls, but cannot be derived from",
"spelled-out":()=>"though it may only spell out what was passed on","more-moved":amount=>`and ${amount} more moved`,"binds-implementations":()=>"which implementations must follow","returned-alike":kind=>`\
but already returned ${RESULT_WORDS[kind].like}`,"returns-alike":kind=>`but still returns ${RESULT_WORDS[kind].like}`,"may-return-alike":kind=>`unless its plain form returns ${RESULT_WORDS[kind].like}`,
"not-callable":()=>"which cannot be called","unknown-value":()=>"whose value may or may not be used as before","may-derive":base=>`unless ${quoted(base)} does`,"maybe-frozen":()=>"if it was not before",
"maybe-unhashable":()=>"if it ever could","maybe-read-only":()=>"though it may have been read-only before","typed-dict":()=>"which only type checkers enforce",protocol:()=>"though implementations may \
still have it","only-annotated":()=>"but it was only an annotation","working-state":()=>"but it was undocumented working state","was-only-in-stub":()=>"but only its stub declared it","only-in-stub":()=>"\
though its stub still declares it",reflected:method=>`but ${quoted(method)} of the other operand may stand in`,getattr:()=>"but `__getattr__` may still supply it",metaclass:()=>"but its metaclass supp\
lies it to the class",setattr:()=>"but it may still be set by name","may-supply":name=>`but ${quoted(name)} may supply it`};function messageOf({fact,reasons}){const words=(table,[key,...details])=>table[key]?.(
...details)??key;return[words(FACTS,fact),...reasons.map(reason=>words(REASONS,reason))].join(", ")}function notFoundNotice(release,packages){return`${listed(packages)} could not be found in ${quoted(
release)}, so every break there counts as released. The sources may have moved, or the tag may be another project's.`}var NOTHING_PUBLISHED='the files of "published" name nothing of this project in th\
e base, so no break could fail the check';export{quoted,messageOf,notFoundNotice,NOTHING_PUBLISHED};
