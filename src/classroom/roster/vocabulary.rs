//! The words by which a roster's headings, titles and totals are told from its names.
//!
//! Not for users: these words are looked for in a roster, and are never shown.

use std::collections::HashSet;
use std::sync::OnceLock;

use crate::storage::name_key;

/// A set of words in lower case. A hyphen joins the words of a phrase.
pub struct WordSet {
    text: &'static str,
    words: OnceLock<HashSet<String>>,
}

impl WordSet {
    const fn new(text: &'static str) -> Self {
        Self { text, words: OnceLock::new() }
    }

    pub fn has(&self, word: &str) -> bool {
        self.words.get_or_init(|| self.text.split_whitespace().map(name_key).collect()).contains(word)
    }

    pub fn has_any(&self, words: &[String]) -> bool {
        words.iter().any(|word| self.has(word))
    }

    pub fn has_all(&self, words: &[String]) -> bool {
        !words.is_empty() && words.iter().all(|word| self.has(word))
    }
}

/// The words of a text in lower case, without punctuation. The vowel signs of Indian scripts stay in their words.
pub fn words(text: &str) -> Vec<String> {
    let is_gap =
        |letter: char| letter.is_whitespace() || letter.is_ascii_punctuation() || "‘’“”–—।॰°º№".contains(letter);
    let text =
        if text.is_ascii() { text.to_ascii_lowercase() } else { name_key(text).replace(['\u{200c}', '\u{200d}'], "") };
    text.split(is_gap).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

pub static NAME: WordSet = WordSet::new("name names naam नाम नाव नावे নাম ਨਾਮ ਨਾਂ નામ ନାମ பெயர் పేరు ಹೆಸರು പേര് نام");
/// "नाम", as it is stored when it is typed in a font such as Kruti Dev, which draws Hindi over English letters.
pub const NAME_IN_OLD_HINDI_FONT: &str = "uke";

pub static TRAINEES: WordSet = WordSet::new(
    "trainee trainees student students candidate candidates participant participants probationer probationers \
     apprentice apprentices examinee examinees learner learners applicant prashikshu \
     प्रशिक्षु प्रशिक्षुओं प्रशिक्षार्थी प्रशिक्षार्थियों प्रशिक्षणार्थी प्रशिक्षणार्थियों प्रशिक्षणार्थीचे अभ्यर्थी \
     परीक्षार्थी उम्मीदवार छात्र विद्यार्थी प्रतिभागी",
);
pub static EMPLOYEES: WordSet = WordSet::new(
    "employee employees emp staff servant person persons personnel member official officials incumbent individual karmchari \
     कर्मचारी कर्मचारियों कर्मी कार्मिक",
);
/// Posts that a trainee may hold, and so may the person who sent them.
pub static TRAINEE_POSTS: WordSet = WordSet::new("sm sms asm asms master masters officer officers मास्टर अधिकारी");
/// People who are named in a roster but are not its trainees.
pub static OTHER_PEOPLE: WordSet = WordSet::new(
    "father fathers mother mothers husband husbands wife spouse guardian guardians parent parents kin \
     instructor instructors faculty trainer trainers teacher invigilator invigilators examiner examiners principal \
     supervisor mentor coordinator director incharge controlling reporting nominating sponsoring relieving reliever pita pati mata \
     पिता पति माता पत्नी अभिभावक अनुदेशक प्रशिक्षक प्राचार्य वडिलांचे पतीचे পিতার தந்தை தந்தையின் తండ్రి ತಂದೆಯ",
);
/// What else a column may be about.
pub static THINGS: WordSet = WordSet::new(
    "station stations stn railway rly zone zonal division divn div section unit depot department dept office hq \
     headquarter headquarters posting place designation desig desgn design post grade level pay category community \
     caste course batch group class session institute institution school college centre center training subject \
     topic venue hostel room bed mess bank branch account ac ifsc aadhaar aadhar pan mobile mob phone contact cug \
     whatsapp email mail address city town village district state pin date dob doa doj birth age gender sex blood \
     qualification remark remarks signature sign photo marks score result rank attendance status total count \
     strength file sheet user login train exam examination test drill assignment panel language letter \
     स्टेशन रेलवे रेल मंडल मण्डल जोन क्षेत्र विभाग कार्यालय मुख्यालय पद पदनाम पाठ्यक्रम कोर्स बैच संस्थान विषय \
     मोबाइल पता दिनांक तिथि जन्म आयु हस्ताक्षर टिप्पणी अंक परिणाम",
);
/// Words that leave the meaning of a heading as it is.
pub static FILLERS: WordSet = WordSet::new(
    "of the s ka ki ke full complete block capital capitals letters english hindi eng his her your own details particulars \
     का की के चे पूरा पूर्ण संपूर्ण हिंदी हिन्दी अंग्रेजी अंग्रेज़ी",
);
/// What follows one of these only adds to a heading, as in "Name of trainee in Hindi".
pub static PREPOSITIONS: WordSet =
    WordSet::new("of in for at as to under from on who where nominated attending attended selected directed booked में");
pub static CONJUNCTIONS: WordSet = WordSet::new("and with or cum एवं व तथा और सहित");

pub static FIRST_NAME: WordSet = WordSet::new("first given forename forenames fname प्रथम पहला");
pub static MIDDLE_NAME: WordSet = WordSet::new("middle mname मध्य");
pub static SURNAME: WordSet = WordSet::new("last surname surnames sur family lname उपनाम कुलनाम सरनेम आडनाव अंतिम");
pub static INITIALS: WordSet = WordSet::new("initial initials");
pub static HONORIFICS: WordSet = WordSet::new(
    "shri sri shree sh smt shrimati srimati kum km ku kumari sushri mr mrs ms miss dr श्री श्रीमती सुश्री कु सर्वश्री",
);
pub static HONORIFIC_HEADINGS: WordSet = WordSet::new("title salutation prefix");

pub static SERIAL: WordSet = WordSet::new("s sl sr sn si ser srl serial sno slno srno kramank क्र क्रम क्रसं अ अनु");
pub static NUMBER: WordSet = WordSet::new("no nos num number numbers id code सं स संख्या नं नंबर नम्बर क्रमांक आईडी");
pub static ROLL: WordSet = WordSet::new("roll रोल अनुक्रमांक");
pub static PROVIDENT_FUND: WordSet = WordSet::new("pf provident fund पीएफ पी एफ भविष्य निधि भनि");
/// Other kinds of number by which an office knows a person.
pub static REGISTRATION: WordSet = WordSet::new(
    "hrms ipas nps pran reg regn regd registration enrolment enrollment admission ticket token chest personal पंजीकरण",
);

pub static TOTALS: WordSet = WordSet::new("total totals subtotal count strength कुल योग एकूण");
pub static BESIDE_TOTALS: WordSet = WordSet::new("grand sub g in all present max min brought carried only");
/// A line of these words, and of the words of headings, sums up the list.
pub static SUMMARIES: WordSet = WordSet::new(
    "average highest lowest maximum minimum marks percentage male males female females absentees forward औसत पुरुष महिला",
);
/// A line with one of these words begins another group of trainees.
pub static BATCHES: WordSet = WordSet::new("batch batches group section class ladies gents बैच समूह");
pub static MONTHS: WordSet = WordSet::new(
    "january february march april may june july august september october november december \
     jan feb mar apr jun jul aug sep sept oct nov dec",
);
/// Words that end the names of stations.
pub static STATION_ENDINGS: WordSet = WordSet::new("road town nagar cabin halt city yard terminus jn junction cantt");
/// What stands in a cell in place of a name.
pub static PLACEHOLDERS: WordSet = WordSet::new(
    "vacant vacancy nil na n a none null nan do ditto tbd tba blank not yet reported joined nominated to be \
     awaited cancelled withdrawn deleted reserved seat unknown true false x xx xxx xxxx रिक्त शून्य",
);
/// A line with one of these words divides the trainees into groups, or names the whole list.
pub static TITLES: WordSet = WordSet::new(
    "course panel working term list lists roster nominal trainees candidates participants students staff \
     employees masters railway railways rly division divn zonal zone institute institution school college centre \
     center training zrti mdzti government govt ministry department office annexure appendix session refresher \
     promotional induction probationary programme program attendance register sheet week contd continued \
     examination exam schedule hostel junction jn cantt \
     सूची पाठ्यक्रम कोर्स रेलवे रेल संस्थान प्रशिक्षण क्षेत्रीय सरकार कार्यालय सत्र",
);
/// A line with one of these words belongs to the signature at the foot of a list.
pub static SIGNATURES: WordSet = WordSet::new(
    "signature signatures signed countersigned sd seal stamp prepared checked verified approved certified \
     principal instructor director coordinator incharge faculty examiner invigilator signatory faithfully sincerely \
     regards thanks हस्ताक्षर प्राचार्य प्रधानाचार्य अनुदेशक प्रशिक्षक निदेशक कृते भवदीय",
);
/// A line that begins with one of these words begins the notes below a list.
pub static NOTES: WordSet = WordSet::new("note notes nb instructions encl enclosure नोट टिप्पणी सूचना");
/// A line that begins with one of these words says something about the list.
pub static LABELS: WordSet = WordSet::new(
    "page pto dated sub ref venue period duration printed generated exported report source end summary remarks \
     दिनांक स्थान पृष्ठ विषय",
);
/// A line of these words alone stands above people who are not trainees.
pub static OTHER_LISTS: WordSet =
    WordSet::new("faculty instructors trainers invigilators examiners copy cc प्रतिलिपि संकाय अनुदेशकगण");
/// Two of these words make a line a sentence.
pub static SENTENCE_WORDS: WordSet = WordSet::new(
    "the to will must should shall is are was were be been has have for of and all on by at from in with this that \
     above please kindly not their है हैं में को लिए से पर सभी करें होगा",
);
pub static DESIGNATIONS: WordSet = WordSet::new(
    "sm asm ss dyss smr rsm lrsm rgsm tsm prosm ti tnc aom dom srdom dpo apo drm adrm scor ym pointsman pointswoman \
     cabinman leverman switchman shuntman gateman guard master superintendent supdt controller inspector manager \
     clerk porter मास्टर अधीक्षक प्रबंधक कांटेवाला पॉइंट्समैन गार्ड",
);
pub static BESIDE_DESIGNATIONS: WordSet = WordSet::new(
    "station stn assistant asst deputy dy senior sr junior jr chief pro prob probationary trainee traffic section \
     yard shunting train goods relieving lr rg a b i ii iii स्टेशन सहायक उप वरिष्ठ",
);
/// The railways, their divisions and the towns of their training institutes.
pub static PLACES: WordSet = WordSet::new(
    "cr er nr sr wr ecr ecor ncr ner nfr nwr scr secr ser swr wcr \
     central eastern western northern southern east-central east-coast north-central north-eastern north-western \
     northeast-frontier south-central south-coast south-eastern south-east-central south-western west-central \
     adra agra ahmedabad ajmer alipurduar allahabad ambala asansol bangalore bengaluru bhavnagar bhopal bhubaneswar \
     bhuli bhusawal bhusaval bikaner bilaspur chakradharpur chandausi chennai chennai-central danapur delhi dhanbad \
     dharwad firozpur ghazipur gorakhpur guntakal guntur guwahati hajipur howrah hubballi hubli hyderabad izzatnagar \
     jabalpur jaipur jammu jhansi jodhpur katihar kharagpur khurda-road kolkata kota lucknow lumding madurai malda \
     moradabad moula-ali mughalsarai mumbai mumbai-central muzaffarpur mysore mysuru nagpur nanded new-delhi \
     palakkad patna prayagraj pune raipur rajkot ranchi rangiya ratlam salem samastipur sambalpur sealdah \
     secunderabad sini solapur sonpur thiruvananthapuram tinsukia tiruchchirappalli tiruchirappalli trichy \
     trivandrum udaipur vadodara varanasi vijayawada visakhapatnam waltair \
     दिल्ली नई-दिल्ली लखनऊ जयपुर अजमेर जोधपुर बीकानेर कोटा भोपाल जबलपुर झांसी आगरा प्रयागराज वाराणसी मुरादाबाद \
     अंबाला उदयपुर चंदौसी भुसावल मुंबई नागपुर पुणे रतलाम दानापुर धनबाद",
);
