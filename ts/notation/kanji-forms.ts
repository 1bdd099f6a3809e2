// The kanji in common use whose new and old forms both are in JIS X 0208.

const pairsOf = (text: string): [string, string][] =>
  (text.match(/../g) ?? []).map(([current, old]) => [current, old]);

const PAIRS = pairsOf(
  "亜亞悪惡圧壓囲圍為爲医醫壱壹稲稻隠隱栄榮営營衛衞駅驛円圓塩鹽応應欧歐殴毆桜櫻奥奧穏穩仮假" +
    "価價画畫会會壊壞懐懷絵繪拡擴殻殼覚覺学學岳嶽楽樂勧勸巻卷歓歡観觀関關陥陷気氣帰歸亀龜偽僞" +
    "戯戲犠犧旧舊拠據挙擧峡峽挟挾狭狹暁曉区區駆驅勲勳径徑恵惠渓溪経經継繼茎莖蛍螢軽輕鶏鷄倹儉" +
    "剣劍圏圈検檢権權献獻県縣険險顕顯験驗厳嚴効效広廣恒恆鉱鑛国國済濟砕碎斎齋剤劑雑雜参參惨慘" +
    "桟棧蚕蠶賛贊残殘歯齒児兒辞辭湿濕実實舎舍写寫釈釋寿壽収收従從渋澁獣獸縦縱粛肅処處叙敍奨奬" +
    "将將焼燒称稱証證乗乘剰剩壌壤嬢孃条條浄淨畳疊譲讓醸釀嘱囑触觸寝寢慎愼真眞尽盡図圖粋粹酔醉" +
    "随隨髄髓数數枢樞声聲静靜斉齊摂攝窃竊専專戦戰浅淺潜潛繊纖践踐銭錢禅禪双雙壮壯捜搜挿插争爭" +
    "総總荘莊装裝騒騷臓臟蔵藏属屬続續堕墮対對帯帶滞滯滝瀧択擇沢澤単單担擔胆膽団團弾彈断斷遅遲" +
    "昼晝鋳鑄庁廳聴聽鎮鎭逓遞鉄鐵転轉点點伝傳党黨盗盜当當闘鬪独獨読讀届屆縄繩弐貳悩惱脳腦廃廢" +
    "拝拜売賣麦麥発發髪髮抜拔蛮蠻秘祕浜濱払拂仏佛並竝変變辺邊舗舖穂穗宝寶豊豐没沒翻飜満滿黙默" +
    "弥彌薬藥訳譯与與誉譽揺搖様樣謡謠来來乱亂覧覽両兩猟獵塁壘励勵礼禮霊靈齢齡恋戀炉爐労勞楼樓" +
    "湾灣体體号號虫蟲糸絲竜龍灯燈万萬",
);

/** These new forms were characters of their own, so an old text may have them. */
const MERGED = pairsOf("芸藝余餘予豫台臺欠缺缶罐弁辯弁辨弁瓣");

/** New texts keep these old forms, mostly in names. */
const KEPT = "龍燈嶽澤瀧濱邊齋廣";

export const OLD_FORMS = new Map(PAIRS);

export const NEW_FORMS = new Map(
  [...PAIRS, ...MERGED].flatMap(([current, old]) => (KEPT.includes(old) ? [] : [[old, current]])),
);

/** Old forms that JIS X 0208 lacks, that are of kanji for names, or that are too common to report. */
const FURTHER = pairsOf(
  "黒黑徳德緑綠歩步毎每即卽状狀絶絕温溫横橫寛寬間閒黄黃薫薰掲揭撃擊研硏歳歲緒緖渉涉瀬瀨清淸" +
    "青靑説說税稅鋭銳閲閱悦悅脱脫増增巣巢徴徵内內晩晚頼賴涙淚戻戾歴歷暦曆録錄錬鍊郎郞縁緣虚虛" +
    "渇渴教敎郷鄕呉吳娯娛戸戶尚尙既旣併倂瓶甁餅餠麺麵痩瘦値值飲飮冊册巌巖顔顏尭堯晋晉聡聰痴癡" +
    "勅敕覇霸褒襃槙槇遥遙禄祿亘亙瑶瑤穣穰艶艷鴎鷗掴摑焔焰蝋蠟騨驒",
);

const ANY_FORM = new Map([...PAIRS, ...MERGED, ...FURTHER].map(([current, old]) => [old, current]));

/** Unicode itself gives the new form of a compatibility ideograph. */
export const newForm = (kanji: string): string =>
  ANY_FORM.get(kanji.normalize()) ?? kanji.normalize();
