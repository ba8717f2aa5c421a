"""What a column heading means, in English, French, Spanish, Italian and German."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

_REAR = "rear from back start arriere depart debut desde atras trasero trasera da dietro "
_REAR += "posteriore von hinten hintere"
_FRONT = "front to forward end avant vers arrivee fin hasta delante delantero delantera adelante "
_FRONT += "avanti anteriore nach bis vorne vorn vordere"
_X = "x e east easting eastings est este ost ostwert rechtswert rechts rw"
_Y = "y n north northing northings nord norte nordwert hochwert hoch hw"
_LON = "lon long lng longitude longitud longitudine lange laenge langengrad laengengrad"
_LAT = "lat latitude latitud latitudine breite breitengrad"
_ELEVATION = (
    "z h elev elevation ele alt altitude height topo topography elevacion altitud altura cota "
    "cote quota altitudine elevazione hohe hoehe"
)
#: The headings of each role, without accents, spaces, units or filler words.
_WORDS = {
    "line": "line lines profile profil traverse transect segment track ligne linea perfil profilo "
    "linie transecto",
    "station": "station stn sta st point pt pnt waypoint wpt wp site rover estacion punto "
    "stazione punkt messpunkt messstelle peg stake piquet",
    "rear": _REAR,
    "front": _FRONT,
    "reference": "reference ref base referencia riferimento rif referenz basis bezug bezugspunkt "
    "basispunkt referenzpunkt basisstation referenzstation",
    "mark": "mark flag marque marca markierung newbase newref newreference basechange refchange "
    "changebase changeref referencechange changereference isbase isref rebase nouvellebase "
    "nouvellereference nouvelleref changementbase changementreference changementref nuevabase "
    "nuevareferencia cambiobase cambioreferencia nuovabase nuovoriferimento neuebasis "
    "neuereferenz basiswechsel",
    "sigma": "sigma sd std stdev stddev error err uncertainty noise standarddeviation ecarttype "
    "erreur incertitude desviacion errore fehler standardabweichung",
    "time": "time datetime timestamp clock utc heure dateheure hora fechahora ora dataora zeit "
    "uhrzeit datumzeit datumuhrzeit temps tiempo orario",
    "date": "date day jour fecha dia data giorno datum tag",
    "x": _X,
    "y": _Y,
    "lon": _LON,
    "lat": _LAT,
    "elevation": _ELEVATION,
    "distance": "dist distance chainage position pos abscisse distancia distanza progressiva "
    "progresiva abstand entfernung distanz strecke profilmeter stationierung",
    "depth": "depth profondeur prof profundidad profondita tiefe",
    "resistivity": "rho res resistivity resistivite resistividad resistivita widerstand "
    "spezifischerwiderstand",
    "polarity": "polarity pol sign polarite signe polaridad signo polarita segno polaritat "
    "polaritaet vorzeichen",
    "electrodes": "electrodes electrode pair electrodepair electrodeset set pots paire electrodos "
    "par elettrodi coppia elektroden elektrodenpaar paar",
    "layout": "layout",
}
_ROLE = {word: role for role, words in _WORDS.items() for word in words.split()}
for _end, _names in (("rear", _REAR + " 1"), ("front", _FRONT + " 2")):
    for _role in ("x", "y", "lon", "lat", "elevation"):
        for _a in _WORDS[_role].split():
            for _b in _names.split():
                _ROLE.setdefault(_a + _b, f"{_end}_{_role}")
                _ROLE.setdefault(_b + _a, f"{_end}_{_role}")
#: Headings that count only where no better one is found.
_WEAK = dict.fromkeys("id name nom nombre nome no nr num number numero nummer".split(), "station")
_WEAK.update({"de": "rear", "a": "front"})
_FILLER = frozenset(
    "id name nom nombre nome no nr num number numero nummer de du del di della of la the utm gps "
    "wgs wgs84 84 coord coordinate coordonnee coordenada coordinata deg degrees dd ddm dms dm "
    "decimal measurement measured local nztm asl msl snm hh mm ss yyyy hhmm hhmmss along".split()
)
_PLACE = frozenset("station stn point pt electrode estacion punto stazione punkt elektrode".split())
_DIFFERENCE = frozenset(
    "dv δv dsp du delta deltav gradient grad gradiente diff difference differenz diferencia "
    "differenza".split()
)
_POTENTIAL = _DIFFERENCE | frozenset(
    "sp ps pe ep ddp potential selfpotential potentiel potencial potenziale potenzial "
    "eigenpotential eigenpotenzial voltage tension voltaje tensione spannung anomaly anomalie "
    "anomalia".split()
)
_READING = frozenset(
    "reading value measurement u valeur mesure lecture valor lectura medida valore lettura "
    "misura wert messwert offset drift tip derive deriva decalage".split()
)
_NOT_POTENTIAL = frozenset("battery batt bat batterie bateria batteria akku supply".split())
_COUNTER = frozenset("id no nr num number numero nummer n".split())
#: Factors to mV and to metres.
VOLTS = {"mv": 1.0, "millivolt": 1.0, "millivolts": 1.0, "v": 1e3, "volt": 1e3, "volts": 1e3}
VOLTS.update({"uv": 1e-3, "μv": 1e-3, "microvolt": 1e-3, "microvolts": 1e-3})
METRES = dict.fromkeys("m meter meters metre metres metros metri masl".split(), 1.0)
METRES.update({"km": 1e3, "cm": 0.01, "ft": 0.3048, "feet": 0.3048})
_UNITS = {*VOLTS, *METRES, "ohm", "ohmm", "ω", "ωm"}


def plain(text: str) -> str:
    """Text in lower case with no accents."""
    letters = unicodedata.normalize("NFKD", text)
    return "".join(c for c in letters if not unicodedata.combining(c)).casefold()


def tokens(heading: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=mV)|(?<=\w)(?=Volt)", " ", heading)
    text = re.sub(r"\b(milli|micro) ", r"\1", plain(re.sub(r"\b[Nn][°º]", "no ", spaced)))
    text = re.sub(r"(?<![^\W_])([mμ])[ _]v(?![^\W_])", r"\1v", text)
    return re.findall(r"[^\W_]+", re.sub(r"\b([sp])\.([sp])\b", r"\1\2", text))


@lru_cache(maxsize=4096)
def meaning(heading: str) -> tuple[str, int]:
    """A heading's role and how sure it is: 2 for a usual heading, 1 for a weak one, else 0."""
    every = tokens(heading)
    bare = tokens(re.sub(r"[(\[].*", "", heading)) or every
    words = [w for w in bare if w not in _UNITS and w not in _FILLER]
    core = [w for w in words if w not in _PLACE]
    has_volts = any(w in VOLTS for w in every)
    role = _ROLE.get("".join(words)) or _ROLE.get("".join(core))
    if not has_volts and set(every) & set(METRES) and any(_ROLE.get(w) == "sigma" for w in words):
        return "", 0  # The error of a position.
    if role and (role == "sigma" or not has_volts):
        return role, 2
    if any(_ROLE.get(w) == "sigma" for w in words):
        others = [w for w in words if _ROLE.get(w) != "sigma"]
        return ("sigma", 2) if set(others) <= _POTENTIAL else ("", 0)
    if _NOT_POTENTIAL & set(every):
        return "", 0
    if {re.sub(r"\d+$", "", w) for w in words} & _POTENTIAL:
        return "value", 2
    if has_volts:
        return "value", 2 if set(words) <= _READING - {"offset", "drift", "tip"} else 1
    if "".join(bare) in _WEAK:
        return _WEAK["".join(bare)], 1
    if set(bare) & _READING and not set(bare) & _COUNTER:
        return "value", 1
    known = {_ROLE[w] for w in words if w in _ROLE and len(w) > 2}
    if len(known) == 1 and known <= {"x", "y", "lon", "lat", "elevation", "time", "resistivity"}:
        return known.pop(), 1
    if len(words) == 2 and words[0] in ("x", "y", "z") and words[1] not in _ROLE:
        return _ROLE[words[0]], 1
    return "", 0


def factor(heading: str, units: dict[str, float]) -> float | None:
    """The factor for the last of the `units` that a heading names."""
    return next((units[w] for w in reversed(tokens(heading)) if w in units), None)


def is_difference(heading: str) -> bool:
    return bool(_DIFFERENCE & set(tokens(heading)))


def is_unit(cell: str) -> bool:
    """Whether a cell could stand in a row of units."""
    return set(tokens(cell)) <= _UNITS | _FILLER | {"s", "h", "min", "text", "degree"} or (
        cell[:1] in "([" and cell[-1:] in ")]"
    )
