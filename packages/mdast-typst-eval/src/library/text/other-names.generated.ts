// Made by scripts/generate/languages.js.
import {table} from './language-table.js'

export const otherNames = table(`af|Figuur|Tabel|Listing|Equation|Section|Inhoudsopgawe|Bibliografie|page
am|ሥዕል|ሰንጠረዥ|Listing|Equation|Section|ይዘት|ቢዋ መጽሃፍት|page
ar|شكل|جدول|قائمة|معادلة|الفصل|المحتويات|المراجع|page
as|চিত্ৰ|তালিকা|Listing|Equation|Section|সমল|তথ্যসূত্ৰ|page
az|Şəkil|Cədvəl|Listing|Equation|Section|Mündəricat|Ədəbiyyat|page
be|Рыс.|Табліца|Listing|Equation|Section|Зьмест|Літаратура|page
bg|Фиг.|Таблица|Приложение|Уравнение|Раздел|Съдържание|Библиография|page
bn|ছবি/নকশা|সারনী|Listing|Equation|Section|সূচীপত্র|তথ্যবিবরণ|page
bo|པར་རིས་|རེའུ་མིག་|Listing|Equation|Section|དཀར་ཆག།|དཔེ་ཆའི་ཐོ་གཞུང་།|page
br|Figurenn|Taolenn|Listing|Equation|Section|Taolenn|Lennadurezh|page
bs|Slika|Tabela|Listing|Equation|Section|Sadržaj|Bibliografija|page
ca|Figura|Taula|Llistat|Equació|Secció|Índex|Bibliografia|page
cs|Obrázek|Tabulka|Výpis|Rovnice|Kapitola|Obsah|Bibliografie|page
cu|Рис.|Таблица|Listing|Equation|Section|Содержание|Литература|page
cy|Ffigur|Tabl|Sampl cod|Hafaliad|Adran|Cynnwys|Llyfryddiaeth|page
da|Figur|Tabel|Liste|Ligning|Afsnit|Indhold|Bibliografi|page
el|Σχήμα|Πίνακας|Παράθεση|Εξίσωση|Κεφάλαιο|Περιεχόμενα|Βιβλιογραφία|page
eo|Figuro|Tabelo|Listado|Ekvacio|Sekcio|Enhavo|Bibliografio|page
et|Joonis|Tabel|List|Valem|Peatükk|Sisukord|Viited|page
eu|Irudia|Taula|Kodea|Ekuazioa|Atala|Aurkibidea|Bibliografia|page
fa|شكل|جدول|Listing|Equation|Section|فهرست|کتاب\u200cنامه|page
fi|Kuva|Taulukko|Listaus|Yhtälö|Osio|Sisällys|Viitteet|page
ga|Figiúr|Tábla|Amhábhar|Cothromóid|Ceannteideal|Clár Ábhair|Leabharliosta|page
gd|Dealbh|Clàr|Listing|Equation|Section|Clàr-obrach|Leabhraichean|page
gl|Figura|Táboa|Listaxe|Ecuación|Sección|Índice|Bibliografía|page
gu|Figure|ટેબલ|Listing|Equation|Section|Contents|Bibliography|page
ha|Addadi|tabili|Listing|Equation|Section|Abin da ke ciki|Fahirinsa|page
he|איור|טבלה|קטע מקור|משוואה|חלק|תוכן עניינים|רשימת מקורות|page
hi|चित्र|तालिका|Listing|Equation|Section|अनुक्रम|संदर्भ-ग्रन्थ|page
hr|Slika|Tablica|Kôd|Jednadžba|Odjeljak|Sadržaj|Literatura|page
hu|Ábra|Táblázat|Listing|Egyenlet|Fejezet|Tartalomjegyzék|Irodalomjegyzék|page
hy|Նկար|Աղյուսակ|Listing|Equation|Section|Բովանդակություն|Գրականություն|page
ia|Figura|Tabella|Listing|Equation|Section|Contento|Bibliographia|page
id|Gambar|Tabel|Kode|Persamaan|Bagian|Daftar Isi|Daftar Pustaka|page
is|Mynd|Tafla|Sýnishorn|Jafna|Kafli|Efnisyfirlit|Heimildaskrá|page
ka|სურ.|ცხრ.|Listing|Equation|Section|შინაარსი|ლიტერატურა|page
km|រូប|តារាង|Listing|Equation|Section|មាតិការ|គន្ថនិទ្ទេស|page
kn|ಚಿತ್ರ|ಕೋಷ್ಟಕ|Listing|Equation|Section|ವಿಷಯಗಳು|ಗ್ರಂಥಸೂಚಿ|page
ko|그림|표|Listing|Equation|Section|차 례|참고 문헌|page
ku|Dimenê|Kevala|Listing|Equation|Section|Navêrok|Çavkanîya Pirtukan|page
la|Descriptio|Tabula|Exemplum|Equatio|Caput|Index capitum|Conspectus librorum|page
lb|Bild|Tabell|Listing|Equation|Section|Contenue|Bibliographie|page
lo|ຮູບທີ|ຕາຕະລາງທີ|Listing|Equation|Section|ສາລະບານ|ເອກະສານອ້າງອີງ|page
lt|Pav.|Lent.|Kodo fragmentas|Lygt.|Skyrius|Turinys|Literatūra|page
lv|Attēls|Tabula|Saraksts|Vienādojums|Sadaļa|Saturs|Literatūra|page
mk|Слика|Табела|Listing|Equation|Section|Содржина|Библиографиjа|page
ml|ചിത്രം|പട്ടിക|Listing|Equation|Section|ഉള്ളടക്കം|Bibliography|page
mr|आकृती|कोष्टक|Listing|Equation|Section|अनुक्रमणिका|संदर्भसूची|page
ms|Gambar|Jadual|Listing|Equation|Section|Kandungan|Bibliografi|page
nb|Figur|Tabell|Utskrift|Ligning|Kapittel|Innhold|Bibliografi|page
nn|Figur|Tabell|Utskrift|Likning|Kapittel|Innhald|Bibliografi|page
no|Figur|Tabell|Opplisting|Likning|Avsnitt|Innhold|Bibliografi|page
oc|Figura|Tablèu|Listing|Equation|Section|Ensenhador|Bibliografia|page
or|ପ୍ରତିଛବି|ଟେବୁଲ୍|Listing|Equation|Section|ସୁଚୀ ପତ୍ର|ସୂଚନା|page
pa|ਸ਼ਕਲ|ਲੇਖਾ|Listing|Equation|Section|ਸਮਗਰੀ|ਸੰਬੰਧਤ ਹਵਾਲੇ|page
rm|Figura|Tabella|Listing|Equation|Section|Tavla dal cuntegn|Index bibliografic|page
ro|Figura|Tabelul|Listă|Ecuația|Secțiunea|Cuprins|Bibliografie|page
se|Govus|Tabealla|Listing|Equation|Section|Sisdoallu|Girjjálašvuohta|page
si|සටහන|වගුව|Listing|Equation|Section|පටුන|ග්\u200dරන්ථ නාමාවලිය|page
sk|Obrázok|Tabuľka|Výpis|Rovnica|Kapitola|Obsah|Bibliografia|page
sl|Slika|Tabela|Program|Enačba|Poglavje|Kazalo|Literatura|page
sq|Figurë|Tabel|List|Ekuacion|Kapitull|Përmbajtja|Bibliografi|page
sr|Слика|Табела|Програм|Једначина|Поглавље|Садржај|Литература|page
sv|Figur|Tabell|Kodlistning|Ekvation|Avsnitt|Innehåll|Referenser|page
ta|படம்|அட்டவணை|Listing|Equation|Section|உள்ளே|Bibliography|page
te|ఆకృతి|పట్టిక|Listing|Equation|Section|విషయాలు|గ్రంథాల జాబితా|page
th|รูปที่|ตารางที่|Listing|Equation|Section|สารบัญ|บรรณานุกรม|page
tk|Surat|Tablisa|Listing|Equation|Section|Mazmuny|Çeşmeler|page
tl|Pigura|Talaan|Listahan|Ekwasyon|Seksyon|Talaan ng mga Nilalaman|Bibliograpiya|page
tr|Şekil|Tablo|Liste|Denklem|Bölüm|İçindekiler|Kaynakça|page
ug|رەسىم|جەدۋەل|Listing|Equation|Section|مۇندەرىجە|پايدىلانما|page
uk|Рисунок|Таблиця|Лістинг|Рівняння|Розділ|Зміст|Бібліографія|page
ur|شكل|جدول|Listing|Equation|Section|فہرست عنوانات|کتابیات|page
vi|Hình|Bảng|Chương trình|Phương trình|Phần|Mục lục|Tài liệu tham khảo|page
alt|Јурук|Table|Listing|Equation|Section|Бажалыктар|Bibliography|page
ast|Figura|Tabla|Listing|Equation|Section|Conteníu|Bibliografía|page
bua|Зураг|Хүсэнэгт|Listing|Equation|Section|Гаршаг|Ном зүй|page
ckb|وێنەی|خشتەی|Listing|Equation|Section|نێوەڕۆک|کتێبنامە|page
dsb|Wobraz|Tabulka|Listing|Equation|Section|Wopśimjeśe|Literatura|page
fil|Laraw|Talay|Listing|Equation|Section|Talalamanan|Talaaklatan|page
fur|Figure|Tabele|Listing|Equation|Section|Tabele gjenerâl|Bibliografie|page
grc|Σχῆμα|Πίναξ|Listing|Equation|Section|Περιεχόμενα|Βιβλιογραφία|page
hsb|Wobraz|Tabulka|Listing|Equation|Section|Wobsah|Literatura|page
isv|Ilustracija|Tabela|Listing|Equation|Section|Sodržanje|Bibliografija|page
kmr|Dimenê|Kevala|Listing|Equation|Section|Navêrok|Çavkanîya Pirtukan|page
pms|Figura|Tabela|Listing|Equation|Section|Tàula|Bibliografìa|page`)
