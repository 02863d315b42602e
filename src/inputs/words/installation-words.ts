/** The words for where cables lie, in English and in the languages that headings are read in. */

const list = (text: string): readonly string[] => text.split(/\s*\|\s*/);

export const INSTALLATION_WORDS = {
  buried: list(`direct buried|directly buried|buried direct|direct|laid direct|ground|in ground|soil|underground|UG|U/G|
    direct burial|direct bury|direct in ground|buried in ground|buried direct in ground|laid direct in ground|
    laid in ground|in the ground|in soil|buried underground|underground direct|underground direct buried|
    buried in trench|Erde|in Erde|Erdreich|im Erdreich|erdverlegt|enterré|pleine terre|en pleine terre|enterrado|
    directamente enterrado|interrato|direttamente interrato|grond|in de grond|w ziemi|ziemia|в земле|земля|в траншее|
    直埋|埋地`),
  backfill: list("thermal backfill|in backfill"),
  ducts: list(`duct|in ducts|in duct|ducted|conduit|buried ducts|buried duct|buried in duct|buried in ducts|
    underground duct|underground ducts|underground conduit|buried conduit|duct in ground|ducts in ground|
    in duct in ground|UG duct|Rohr in Erde|fourreau enterré|enterrado bajo tubo|tubo enterrado|tubo interrato|
    cavidotto|в трубе в земле|穿管埋地`),
  "duct bank": list("concrete duct bank|concrete encased|in duct bank|concrete encased ducts|排管"),
  air: list(`free air|in air|in free air|open air|in open air|Luft|in Luft|frei in Luft|air libre|à l'air libre|aire|
    al aire|aria|in aria|lucht|in lucht|w powietrzu|powietrze|в воздухе|воздух|空气|空气中`),
  trough: list("unfilled trough|troughs|in trough|caniveau|cunicolo|电缆沟"),
  "ducts in air": list(`duct in air|in duct in air|in ducts in air|conduit in air|conduits in air|in conduit in air|
    pipe in air|exposed conduit|above ground conduit|above ground duct|Rohr in Luft|tubo al aire|tubo in aria`),
  tray: list(`trays|ventilated tray|Kabelrinne|Kabelwanne|Rinne|chemin de câbles|bandeja|bandeja perforada|passerella|
    passerella perforata|kabelgoot|korytko|w korytku|лоток|в лотке|на лотке|桥架|托盘`),
  "solid tray": list("unperforated tray|bandeja no perforada|bandeja ciega|槽盒"),
  ladder: list(`ladders|Kabelleiter|Kabelpritsche|Pritsche|échelle à câbles|escalera|bandeja de escalera|
    passerella a traversini|kabelladder|drabinka|梯架`),
  bunched: list("bunch|bundled|bundle|in a bunch|bunched in air|gebündelt|in fascio|пучком"),
  tunnel: list("cable tunnel|in tunnel|ventilated tunnel|túnel|galleria|tunel|туннель|隧道"),
};
